import fc from "fast-check";
import { expect, test } from "vitest";
import { UNEDITED } from "../../src/video/container/edit-list.js";
import { completeIndex, partialIndex } from "../../src/video/container/frame-index.js";
import { chooseFrames, nextRun } from "../../src/video/schedule.js";

const packetsOf = (count: number, group: number, timeOf = (frame: number) => frame / 30) =>
  Array.from({ length: count }, (_, frame) => ({ time: timeOf(frame), duration: 1 / 30, key: frame % group === 0 }));

const timingOf = (packets, tick = 0.001) => ({ packets, tick, edits: UNEDITED });

test("times that a container rounded give equal durations, and a real pause stays", () => {
  const rounded = packetsOf(90, 8, (frame) => Math.round((frame * 1000) / 30) / 1000);
  expect(new Set(completeIndex(timingOf(rounded)).durations).size).toBe(1);
  const paused = packetsOf(4, 8, (frame) => (frame < 2 ? frame : frame + 1) / 30);
  expect(completeIndex(timingOf(paused, 1 / 30)).durations.map(Math.round)).toEqual([33, 67, 33, 33]);
});

test("a partial index lists only frames whose numbers are final, and estimates the rest", () => {
  // Each fourth frame is stored before the three that it follows.
  const packets = packetsOf(201, 999, (place) => (place % 4 === 1 ? place + 3 : Math.max(0, place - 1)) / 30);
  const whole = completeIndex(timingOf(packets));
  for (const count of [18, 19, 20, 21, 150]) {
    const { frames, durations } = partialIndex(timingOf(packets.slice(0, count)), 201 / 30);
    expect(frames).toEqual(whole.frames.slice(0, count - 16));
    expect(durations).toHaveLength(201);
  }
});

/** A playhead over a video whose runs end at once. */
function rig(count: number, group: number, capacity: number) {
  const held = new Set<number>();
  const travel = {
    step: 0,
    cycle: count,
    direction: 1,
    speed: 0,
    frameOf: (step) => (step >= 0 && step < count ? step : -1),
  };
  const { frames } = completeIndex(timingOf(packetsOf(count, group)));
  const situation = { travel, frames, capacity, isHeld: (frame) => held.has(frame), seeking: false, packetMs: 2 };
  const work = { packets: 0, runs: 0 };

  function move(fields) {
    Object.assign(travel, fields);
    for (let runs = 0; ; runs++) {
      expect(runs, "planning comes to an end").toBeLessThanOrEqual(capacity);
      const wanted = chooseFrames(situation);
      for (const frame of held) if (!wanted.has(frame)) held.delete(frame);
      const run = nextRun(situation, [...wanted.values()]);
      if (!run) return;
      const { cursor } = situation;
      const goesOn = cursor && cursor.packet < run.frames[0].packet && cursor.packet + 1 >= run.keyPacket;
      work.packets += run.frames.at(-1).packet + 1 - (goesOn ? cursor.packet + 1 : run.keyPacket);
      work.runs++;
      for (const { frame } of run.frames) held.add(frame);
      situation.cursor = run.flush ? undefined : run.frames.at(-1);
      expect(held.size).toBeLessThanOrEqual(capacity);
    }
  }
  return { held, work, move };
}

test("after any moves the room holds, and at rest the frame that is due is decoded", () => {
  const move = fc.record({ step: fc.nat(119), direction: fc.constantFrom(1, -1), speed: fc.constantFrom(0, 0.03, 2) });
  const group = fc.constantFrom(1, 8, 50, 999);
  fc.assert(
    fc.property(fc.array(move), group, fc.integer({ min: 1, max: 20 }), fc.nat(119), (moves, length, room, step) => {
      const video = rig(120, length, room);
      for (const each of moves) video.move(each);
      video.move({ step, speed: 0 });
      expect(video.held).toContain(step);
    }),
  );
});

test.each([
  { way: "forward through one long group", group: 999, direction: 1, most: 240 },
  { way: "back through short groups", group: 8, direction: -1, most: 260 },
])("scrubbing $way has every frame ready, and decodes each about once", ({ group, direction, most }) => {
  const video = rig(240, group, 17);
  const first = direction > 0 ? 0 : 239;
  video.move({ step: first, direction });
  for (let step = first + direction; step >= 0 && step < 240; step += direction) {
    expect(video.held).toContain(step);
    video.move({ step, speed: 0.03 });
  }
  expect(video.work.packets).toBeLessThanOrEqual(most);
  expect(video.work.runs).toBeLessThan(45);
});
