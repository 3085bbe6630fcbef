import fc from "fast-check";
import { createTimeline } from "scrollreel/core";
import { expect, test } from "vitest";
import { timelineOptions } from "./arbitraries.js";

const played = (options) => {
  const timeline = createTimeline(options);
  return Array.from({ length: timeline.steps }, (_, step) => timeline.frameOf(step));
};

test("frame i of N covers [i/N, (i+1)/N), and 1 is the last", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 3000 }),
      fc.nat(),
      fc.constantFrom(1, 1000 / 24),
      (count, pick, durations) => {
        const { frameAt } = createTimeline({ frames: count, durations });
        const frame = pick % count;
        expect([frame, frame + 0.999, count].map((at) => frameAt(at / count))).toEqual([frame, frame, count - 1]);
      },
    ),
  );
});

test("an index is always in range, whatever the progress", () => {
  fc.assert(
    fc.property(timelineOptions, fc.double(), (options, progress) => {
      const frame = createTimeline(options).frameAt(progress);
      expect(Number.isInteger(frame) && frame >= 0 && frame < options.frames).toBe(true);
    }),
  );
});

test("the search agrees with walking the durations", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 500 }), { minLength: 1 }), fc.nat(), (durations, pick) => {
      const timeline = createTimeline({ frames: durations.length, durations });
      const time = pick % timeline.duration;
      let left = time;
      const frame = durations.findIndex((duration) => (left -= duration) < 0);
      expect([timeline.stepAt(time), timeline.frameAt(time / timeline.duration)]).toEqual([frame, frame]);
    }),
  );
});

test.each([
  [{ frames: [4, 2, 2, 9] }, [4, 2, 2, 9]],
  [{ frames: 3, direction: "reverse", repeat: 2 }, [2, 1, 0, 2, 1, 0]],
  [{ frames: 3, direction: "pingpong", repeat: 3 }, [0, 1, 2, 1, 0, 1, 2]],
  [{ frames: 3, direction: "pingpong-reverse", repeat: 2 }, [2, 1, 0, 1, 2]],
  [{ frames: 1, direction: "pingpong", repeat: 2 }, [0, 0]],
  [{ frames: 0 }, []],
])("%j plays %j", (options, order) => expect(played(options)).toEqual(order));

test.each([{ frames: -1 }, { frames: 2.5 }, { frames: 1e9 }, { frames: NaN }, { frames: 2, repeat: 0 }])(
  "%j is refused",
  (options) => expect(() => createTimeline(options)).toThrow(/^scrollreel: .*frames.*repeat/),
);
