import type { Source, Ticker } from "@scrollreel/core";
import { between } from "@scrollreel/core/internal";
import { AT_REST, type Drive } from "../../drivers/drive.js";
import { pageClock } from "../../platform/page-clock.js";
import { createValue } from "../../platform/value.js";

export interface Timing {
  duration: number;
  delay: number;
}

/** The `in` phase by the clock. It waits at 0, and holds no clock while it is not playing. */
export interface Entrance {
  progress: Source;
  /** Goes on from where it is. */
  play(timing: Timing): void;
  pause(): void;
  finish(): void;
  /** Back to waiting. */
  rewind(): void;
}

export function createEntrance(): Entrance {
  const [progress, setProgress] = createValue(0);
  let ticker: Ticker | undefined;
  let time = 0;

  function pause(): void {
    ticker?.stop();
    ticker = undefined;
  }

  function stopAt(value: number): void {
    pause();
    time = 0;
    setProgress(value);
  }

  function play({ duration, delay }: Timing): void {
    if (ticker || progress.get() === 1) return;
    const clock = pageClock(() => {
      time += clock.elapsed();
      const share = between(time, delay, delay + duration);
      if (share === 1) return stopAt(1);
      clock.wakeIn(Math.max(0, delay - time));
      setProgress(share);
    });
    ticker = clock;
    clock.wakeIn(Math.max(0, delay - time));
  }

  return { progress, play, pause, finish: () => stopAt(1), rewind: () => stopAt(0) };
}

/** An entrance for `in`, and a scene, if there is one, for the other phases. */
export function playedDrive({ progress }: Entrance, others?: Drive["scene"]): Drive {
  return {
    played: true,
    scene: {
      rest: others?.rest ?? AT_REST,
      get: () => ({ ...(others?.get() ?? AT_REST), in: progress.get() }),
      subscribe(listener) {
        const stops = [progress.subscribe(listener), others?.subscribe(listener)];
        return () => stops.forEach((stop) => stop?.());
      },
    },
  };
}
