import fc from "fast-check";
import { expect, test } from "vitest";
import { readMovieBox } from "../../src/video/container/boxes.js";
import { createEditHider, editsOf, UNEDITED } from "../../src/video/container/edit-list.js";
import { completeIndex } from "../../src/video/container/frame-index.js";

function box(type: string, ...parts: Buffer[]) {
  const header = Buffer.from(`size${type}`);
  const whole = Buffer.concat([header, ...parts]);
  whole.writeUInt32BE(whole.length);
  return whole;
}

const number = (value: number, bytes = 4) =>
  Buffer.from(
    BigInt.asUintN(8 * bytes, BigInt(value))
      .toString(16)
      .padStart(2 * bytes, "0"),
    "hex",
  );

/** Edits count frames, at 30 a second. A sound track with a list of its own comes first. */
function movieWith(edits, { version = 0, fragmented = false } = {}) {
  const long = (value) => number(value, version ? 8 : 4);
  const head = number(version * 2 ** 24);
  const header = (type, timescale) => box(type, head, long(0), long(0), number(timescale));
  function track(kind, list) {
    const entries = list.flatMap(({ from, frames, rate = 1 }) => [
      long(frames * 20),
      long(from === undefined ? -1 : from * 512),
      number(rate * 2 ** 16),
    ]);
    const handler = box("hdlr", number(0, 8), Buffer.from(kind));
    const edts = box("edts", box("elst", head, number(list.length), ...entries));
    return box("trak", edts, box("mdia", header("mdhd", 15_360), handler));
  }
  const tracks = [track("soun", [{ from: 7, frames: 1 }]), track("vide", edits)];
  const movie = box("moov", header("mvhd", 600), ...tracks, box(fragmented ? "mvex" : "free"));
  return Buffer.concat([box("ftyp"), box("mdat", number(0, 40)), movie]);
}

const open = (bytes) =>
  readMovieBox({ size: async () => bytes.length, read: async ({ start, end }) => bytes.subarray(start, end) });

async function indexOf(edits, options = {}, count = 60) {
  const packets = Array.from({ length: count }, (_, at) => ({ time: at / 30, duration: 1 / 30, key: at % 8 === 0 }));
  return completeIndex({ packets, edits: editsOf(await open(movieWith(edits, options)), 0), tick: 1 / 15_360 });
}

const edit = fc.oneof(
  fc.record({ from: fc.nat(39), frames: fc.integer({ min: 1, max: 20 }), rate: fc.constantFrom(1, 1, 0.5, 0) }),
  fc.record({ frames: fc.integer({ min: 1, max: 5 }) }),
);

test("at each thirtieth of a second, the frame shows that the edits put there", async () => {
  const property = fc.asyncProperty(fc.array(edit), fc.constantFrom(0, 1), async (middle, version) => {
    const edits = [{ from: 5, frames: 2 }, ...middle, { from: 1, frames: 2 }];
    const expected = [];
    for (const { from, frames, rate = 1 } of edits) {
      for (let step = 0; step < frames; step++) {
        expected.push(from === undefined ? expected.at(-1) : from + Math.floor(step * rate));
      }
    }
    const { frames, durations } = await indexOf(edits, { version });
    const shown = frames.flatMap(({ packet }, frame) => Array(Math.round(durations[frame] * 0.03)).fill(packet));
    expect(shown).toEqual(expected);
  });
  await fc.assert(property);
});

test("a pause at the start has no frame, and an edit of unknown length goes on to the end", async () => {
  const packetsOf = async (...args) => (await indexOf(...args)).frames.map(({ packet }) => packet);
  expect(await packetsOf([{ frames: 9 }, { from: 4, frames: 2 }])).toEqual([4, 5]);
  expect(await packetsOf([{ from: 57, frames: 0 }])).toEqual([57, 58, 59]);
  expect(await packetsOf([{ from: 57, frames: 1 }], { fragmented: true })).toEqual([57, 58, 59]);
});

test("a frame that a cut falls within keeps an equal share", async () => {
  const { frames, durations } = await indexOf([{ from: 2.5, frames: 4 }]);
  expect(frames.map(({ packet }) => packet)).toEqual([3, 4, 5, 6]);
  expect(new Set(durations).size).toBe(1);
});

test("edits that repeat a video without end are not all followed", async () => {
  const { frames } = await indexOf(Array(5000).fill({ from: 0, frames: 30_000 }), {}, 30_000);
  expect(frames).toHaveLength(120_000);
});

test("the lists are hidden wherever the file is split into reads, and nothing else changes", async () => {
  const file = movieWith([{ from: 3, frames: 9 }]);
  const hide = createEditHider(await open(file));
  for (let split = 0; split < file.length; split++) {
    const copy = Buffer.from(file);
    const hidden = Buffer.concat([hide(copy.subarray(0, split), 0), hide(copy.subarray(split), split)]);
    expect(hidden.toString("latin1")).toBe(file.toString("latin1").replaceAll("edts", "free"));
  }
});

test("a file that is cut off anywhere has no edits", async () => {
  const file = movieWith([{ from: 3, frames: 9 }]);
  for (let end = 0; end < file.length; end++) expect(editsOf(await open(file.subarray(0, end)), 0)).toBe(UNEDITED);
});
