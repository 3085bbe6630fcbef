import fc from "fast-check";
import { createPlayback, createTimeline } from "scrollreel/core";
import { expect, test } from "vitest";
import { progress, timelineOptions } from "./arbitraries.js";

function start(options, playbackOptions) {
  const playback = createPlayback(createTimeline(options), playbackOptions);
  const events = [];
  for (const name of ["frame", "pass", "end"]) playback.on(name, (value) => events.push(`${name} ${value}`));
  playback.play();
  return { ...playback, events, state: playback.store.getState, frame: () => playback.store.getState().frame };
}

test("many small ticks equal one large tick", () => {
  fc.assert(
    fc.property(timelineOptions, fc.array(fc.integer({ min: 0, max: 300 }), { minLength: 1 }), (options, ticks) => {
      const [small, large] = [start(options), start(options)];
      ticks.forEach(small.tick);
      large.tick(ticks.reduce((sum, ms) => sum + ms));
      const passes = ({ events }) => events.filter((event) => event.startsWith("pass"));
      expect([small.state(), passes(small)]).toEqual([large.state(), passes(large)]);
      expect(small.time()).toBeCloseTo(large.time(), 5);
    }),
  );
});

test("a seek gives the same frame whatever came before", () => {
  const move = fc.tuple(
    fc.constantFrom("tick", "goTo", "stepBy", "seekTime", "reverse"),
    fc.integer({ min: -3, max: 400 }),
  );
  fc.assert(
    fc.property(timelineOptions, fc.array(move), progress, (options, moves, at) => {
      const playback = start(options);
      for (const [name, value] of moves) {
        playback[name](name === "reverse" ? undefined : value);
        expect(playback.frame()).toBeLessThan(options.frames);
        expect(playback.frame()).toBeGreaterThanOrEqual(options.delay ? -1 : 0);
      }
      playback.seek(at);
      expect(playback.frame()).toBe(createTimeline(options).frameAt(at));
    }),
  );
});

test("an hour of display frames does not drift", () => {
  const playback = start({ frames: 1000, durations: 40, repeat: Infinity });
  for (let frame = 0; frame < 60 * 3600; frame++) playback.tick(1000 / 60);
  playback.tick(1);
  expect(playback.state().step).toBe(25 * 3600);
});

test("frames, passes and the end are announced in order, with the time left over", () => {
  const playback = start({ frames: 2, durations: 10, repeat: 2, delay: 5 });
  [5, 10, 10, 5, 10, 13].forEach(playback.tick);
  expect(playback.events).toEqual(["frame 0", "frame 1", "pass 0", "frame 0", "frame 1", "pass 1", "end 3"]);
  expect(playback.state()).toMatchObject({ frame: 1, playing: false, ended: true });
  playback.play();
  expect(playback.state()).toMatchObject({ frame: -1, playing: true, ended: false });
});

test("pause keeps the time within a frame, rate scales it, and stop rewinds", () => {
  const playback = start({ frames: 4, durations: 100 });
  playback.tick(60);
  playback.pause();
  playback.tick(500);
  playback.play();
  playback.setRate(2);
  playback.tick(20);
  expect([playback.frame(), playback.get()]).toEqual([1, 0.25]);
  playback.stop();
  expect(playback.state()).toMatchObject({ frame: 0, playing: false });
  expect(() => playback.setRate(-1)).toThrow(/rate is -1.*reverse/);
});

test("playTo goes either way, and tells whether it arrived", async () => {
  const playback = start({ frames: 6, durations: 10 });
  for (const target of [4, 1]) {
    const arrival = playback.playTo(target);
    playback.tick(1000);
    expect([await arrival, playback.frame(), playback.state().playing]).toEqual([true, target, false]);
  }
  const interrupted = playback.playTo(5);
  playback.pause();
  expect([await interrupted, await playback.playTo(99)]).toEqual([false, false]);
});

test("a clock is asked to wake at the next change of frame, or every frame for a subscriber", () => {
  const asked = [];
  let wake;
  const clock = (call) => {
    wake = call;
    return { elapsed: () => 130, wakeIn: (ms) => asked.push(ms), stop: () => asked.push("stop") };
  };
  const playback = start({ frames: 3, durations: 100 }, { clock });
  wake();
  playback.subscribe(() => {});
  wake();
  wake();
  expect(asked).toEqual([100, 70, 0, 0, "stop"]);
});

test("a seek while there are no frames does not spoil the frames that come later", () => {
  const playback = start({ frames: 0 });
  playback.seek(0.5);
  playback.setTimeline(createTimeline({ frames: 3, durations: 100 }));
  playback.play();
  playback.tick(150);
  expect([playback.frame(), playback.time()]).toEqual([1, 150]);
});

test("in reverse, a loop that replaces an ended timeline plays from its last frame", () => {
  const playback = start({ frames: 2, durations: 10 });
  playback.reverse();
  playback.tick(100);
  playback.setTimeline(createTimeline({ frames: 3, durations: 10, repeat: Infinity }));
  playback.play();
  expect(playback.frame()).toBe(2);
  playback.tick(15);
  expect(playback.frame()).toBe(1);
});
