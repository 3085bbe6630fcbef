import { createPlayback, createTimeline, type Clock, type Playback } from "@scrollreel/core";
import { fail } from "@scrollreel/core/internal";

export interface Waits {
  wait(ms: number): Promise<boolean>;
  tick(ms: number): void;
  cancel(): void;
}

/** Timers on a player's clock, so that they stand still when it does. */
export function createWaits(clock: Clock | undefined): Waits {
  const running = new Set<Playback>();
  return {
    wait(ms) {
      if (!(ms >= 0 && ms < Infinity)) fail(`wait got ${ms}. Pass milliseconds, 0 or more.`);
      // The wait is the first frame, and is over on arrival at the second.
      const timer = createPlayback(createTimeline({ frames: 2, durations: [ms, 1] }), { clock });
      running.add(timer);
      return timer.playTo(1).finally(() => running.delete(timer));
    },
    tick: (ms) => running.forEach((timer) => timer.tick(ms)),
    cancel: () => running.forEach((timer) => timer.pause()),
  };
}
