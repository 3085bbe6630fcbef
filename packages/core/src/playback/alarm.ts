import type { Clock, Ticker } from "./clock.js";

/** A clock that runs only while someone waits on it. */
export interface Alarm {
  /** Starts the clock if need be, and asks to be woken in some milliseconds. */
  set(ms: number): void;
  /** Asks for the next display frame instead, if the clock runs. */
  hurry(): void;
  /** Hands over the time that has passed, without waiting to be woken. */
  flush(): void;
  stop(): void;
}

export function createAlarm(clock: Clock | undefined, onElapsed: (ms: number) => void): Alarm {
  let ticker: Ticker | undefined;

  function flush(): void {
    if (ticker) onElapsed(ticker.elapsed());
  }

  return {
    flush,
    set(ms) {
      ticker ??= clock?.(flush);
      ticker?.wakeIn(ms);
    },
    hurry: () => ticker?.wakeIn(0),
    stop() {
      ticker?.stop();
      ticker = undefined;
    },
  };
}
