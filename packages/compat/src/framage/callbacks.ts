import type { Playback, Timeline } from "@scrollreel/core";
import { isolate } from "@scrollreel/dom/internal";
import type { FramageAnimation } from "./types.js";

/** After a long sleep, only this many passes are made up for. */
const MOST_PASSES_REPORTED = 2;

/**
 * Calls `onChange` for each frame that is reached, and `onEnd` and `onStart` where a loop goes round. A late tick may
 * cross several frames, and each is reported, since callers wait for particular ones. Returns its cleanup.
 */
export function reportFrames(
  playback: Playback,
  timeline: Timeline,
  callbacks: () => FramageAnimation | undefined,
): () => void {
  let reportedStep = playback.store.getState().step;
  return playback.store.subscribe(({ step }) => {
    reportedStep = Math.max(reportedStep, step - MOST_PASSES_REPORTED * timeline.cycle);
    while (reportedStep < step) {
      reportedStep += 1;
      const frame = timeline.frameOf(reportedStep);
      if (frame === 0) {
        isolate(() => callbacks()?.onEnd?.());
        isolate(() => callbacks()?.onStart?.());
      }
      isolate(() => callbacks()?.onChange?.(frame));
    }
  });
}
