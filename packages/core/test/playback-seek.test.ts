import fc from "fast-check";
import { createPlayback, createTimeline } from "scrollreel/core";
import { expect, test } from "vitest";

test("a loop reads back the progress that it was sent to, its very end included", () => {
  const progress = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1, noNaN: true }));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9 }), fc.constantFrom(0, 250), progress, (frames, delay, to) => {
      const playback = createPlayback(createTimeline({ frames, durations: 1000 / 24, delay, repeat: Infinity }));
      playback.seek(to);
      expect(playback.get()).toBeCloseTo(to, 6);
    }),
  );
});
