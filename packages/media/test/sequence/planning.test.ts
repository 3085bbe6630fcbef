import fc from "fast-check";
import { expect, test } from "vitest";
import { coarseToFine } from "../../src/sequence/images/coarse-to-fine.js";
import { displaySize } from "../../src/sequence/display-size.js";
import { createFrameCache } from "../../src/sequence/images/frame-cache.js";
import { walkOutwards } from "../../src/sequence/travel.js";

const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const square = (side: number) => ({ width: side, height: side });
const travelOver = (cycle: number, fields = {}) => ({
  step: 0,
  cycle,
  direction: 1,
  speed: 0,
  frameOf: (step) => (step >= 0 && step < cycle ? step : -1),
  ...fields,
});

test("coarse to fine lists everything once, and every prefix is spread evenly", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 700 }), fc.integer({ min: 2, max: 700 }), (count, taken) => {
      const order = coarseToFine(range(count));
      expect(order.toSorted((a, b) => a - b)).toEqual(range(count));
      const prefix = order.slice(0, taken).sort((a, b) => a - b);
      const widest = Math.max(0, ...prefix.slice(1).map((index, at) => index - prefix[at]));
      expect(widest).toBeLessThanOrEqual((2 * count) / Math.max(1, prefix.length - 1));
    }),
  );
});

test("a walk reaches every frame, nearest first, two ahead for one behind", () => {
  const visited = [];
  walkOutwards(travelOver(9, { step: 5, direction: -1 }), 2, (frame) => void visited.push(frame));
  expect(visited).toEqual([5, 4, 3, 6, 2, 1, 7, 0, 8]);
});

test("a display size never exceeds the source, the largest canvas or the budget", () => {
  const size = fc.record({ width: fc.integer({ min: 16, max: 9000 }), height: fc.integer({ min: 16, max: 9000 }) });
  const fit = fc.constantFrom("contain", "cover", "fill");
  fc.assert(
    fc.property(size, size, fit, fc.integer({ min: 1e4, max: 2e8 }), (source, box, how, budget) => {
      const { width, height } = displaySize(source, box, how, budget);
      expect(width).toBeLessThanOrEqual(source.width);
      expect(height).toBeLessThanOrEqual(source.height);
      expect(width * height).toBeLessThanOrEqual(Math.min(2 ** 24, budget / 4));
    }),
  );
  expect(displaySize(square(4096), square(5000), "cover")).toEqual(square(4096));
});

/** A window over 10×10 frames, whose decodes end when told. */
function rig(count: number, frames: number) {
  const pictures = range(count).map((frame) => ({ file: { url: "", blob: { frame } }, size: square(10) }));
  const travel = travelOver(count);
  const life = new AbortController();
  const pending = [];
  const started = [];
  const open = new Set();
  const decode = (blob, cuts) =>
    new Promise((resolve) => {
      started.push(blob.frame);
      const bitmaps = cuts.map(() => ({
        close() {
          open.delete(this);
        },
      }));
      for (const bitmap of bitmaps) open.add(bitmap);
      pending.push(() => resolve({ bitmaps, size: square(10) }));
    });
  const plan = () =>
    life.signal.aborted || cache.plan({ fitted: (size) => size, budget: frames * 400, maxFrames: 256 });
  const cache = createFrameCache(pictures, travel, decode, life.signal, plan);
  const settle = async () => {
    for (let turn = 0; turn < 6; turn++) await undefined;
  };
  const finish = async (index = 0) => {
    pending.splice(index % pending.length, 1)[0]?.();
    await settle();
  };
  const move = (fields) => (Object.assign(travel, fields), plan(), settle());
  return { pictures, cache, life, pending, started, open, finish, move };
}

test("under any moves and any order of decodes, the budget holds and the right frame arrives", async () => {
  const move = fc.record({ step: fc.nat(59), direction: fc.constantFrom(1, -1), speed: fc.constantFrom(0, 0.03, 2) });
  const events = fc.array(fc.oneof(move, fc.nat()), { maxLength: 40, size: "max" });
  await fc.assert(
    fc.asyncProperty(events, fc.integer({ min: 1, max: 12 }), fc.boolean(), async (all, frames, early) => {
      const window = rig(60, frames);
      for (const event of all) {
        await (typeof event === "number" ? window.finish(event) : window.move(event));
        expect(window.open.size).toBeLessThanOrEqual(frames);
        expect(window.cache.bytes()).toBe(window.open.size * 400);
      }
      await window.move({ step: 30, speed: 0 });
      if (early) window.life.abort();
      while (window.pending.length) await window.finish();
      expect(window.cache.get(window.pictures[30]) !== undefined).toBe(!early);
      window.life.abort();
      expect([window.open.size, window.cache.bytes()]).toEqual([0, 0]);
    }),
  );
});

test("decoding starts at the playhead when slow, and well ahead on a coarse grid when fast", async () => {
  const slow = rig(300, 16);
  await slow.move({ step: 101, direction: -1, speed: 0.03 });
  expect(slow.started).toEqual([101, 100, 99]);
  const fast = rig(300, 16);
  await fast.move({ step: 101, direction: 1, speed: 1 });
  // A decode is taken to last 20 ms, in which the playhead reaches 121.
  expect(fast.started).toEqual([128, 136, 124]);
});
