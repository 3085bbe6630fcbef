import { fail } from "../errors.js";
import type { Clock, Ticker } from "./clock.js";

/** How fast time passes for a playback, and how often it wakes. */
export interface Pace {
  /** The given clock, in the timeline's milliseconds. */
  readonly clock: Clock | undefined;
  /** Speed, as a multiple. */
  rate: number;
  /** While there are any, the clock wakes on every display frame and not only at changes of frame. */
  readonly watchers: ReadonlySet<() => void>;
  watch(listener: () => void): () => void;
  /** Real milliseconds as the timeline's. */
  scale(ms: number): number;
  /** Turns part of what was last scaled back, even if a listener has changed the rate since. */
  unscale(ms: number): number;
}

export function checkRate(rate = 1): number {
  if (!(rate >= 0 && rate < Infinity)) fail(`rate is ${rate}. Use 0 or more, and reverse() to play backward.`);
  return rate;
}

export function createPace(clock: Clock | undefined, rate: number): Pace {
  const watchers = new Set<() => void>();
  let running: Ticker | undefined;
  let scaledBy = rate;

  const paced = (ticker: Ticker): Ticker => ({
    elapsed: () => pace.scale(ticker.elapsed()),
    wakeIn: (ms) => ticker.wakeIn(watchers.size && ms < Infinity ? 0 : ms / pace.rate),
    stop() {
      running = undefined;
      ticker.stop();
    },
  });

  const pace: Pace = {
    clock: clock && ((wake) => paced((running = clock(wake)))),
    rate,
    watchers,
    scale: (ms) => ms * (scaledBy = pace.rate),
    unscale: (ms) => ms && ms / scaledBy,
    watch(listener) {
      watchers.add(listener);
      running?.wakeIn(0);
      return () => void watchers.delete(listener);
    },
  };
  return pace;
}
