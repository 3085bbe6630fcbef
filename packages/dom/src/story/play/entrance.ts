import type { Source, Ticker } from "@scrollreel/core";
import { between } from "@scrollreel/core/internal";
import { AT_REST, type Drive } from "../../drivers/drive.js";
import { pageClock } from "../../platform/page-clock.js";
import { createValue } from "../../platform/value.js";

export interface Timing {
  duration: number;
  delay: number;
}

export interface EntranceState {
  progress: number;
  /** It has yet to come into view. */
  unseen: boolean;
}

/** The `in` phase by the clock. It holds no clock while it is not playing. */
export interface Entrance {
  state: Source<EntranceState>;
  /** Shows the first frame, unless it has set off. */
  prepare(): void;
  /** Goes on from where it is. */
  play(timing: Timing): void;
  pause(): void;
  finish(): void;
  /** Back to being unseen. */
  rewind(): void;
}

const UNSEEN: EntranceState = { progress: 0, unseen: true };
const FINISHED: EntranceState = { progress: 1, unseen: false };

export function createEntrance(): Entrance {
  const [state, setState] = createValue(UNSEEN);
  let ticker: Ticker | undefined;
  let time = 0;

  function prepare(): void {
    if (state.get() === UNSEEN) setState({ progress: 0, unseen: false });
  }

  function pause(): void {
    ticker?.stop();
    ticker = undefined;
  }

  function stopAt(end: EntranceState): void {
    pause();
    time = 0;
    setState(end);
  }

  function play({ duration, delay }: Timing): void {
    if (ticker || state.get() === FINISHED) return;
    const clock = pageClock(() => {
      time += clock.elapsed();
      const progress = between(time, delay, delay + duration);
      if (progress === 1) return stopAt(FINISHED);
      clock.wakeIn(Math.max(0, delay - time));
      setState({ progress, unseen: false });
    });
    ticker = clock;
    clock.wakeIn(Math.max(0, delay - time));
    prepare();
  }

  return { state, prepare, play, pause, finish: () => stopAt(FINISHED), rewind: () => stopAt(UNSEEN) };
}

/** An entrance for `in`, and a scene, if there is one, for the other phases. */
export function playedDrive({ state }: Entrance, others?: Drive["scene"]): Drive {
  return {
    played: true,
    scene: {
      rest: others?.rest ?? AT_REST,
      own: others?.own,
      get: () => ({ ...(others?.get() ?? AT_REST), in: state.get().progress, unseen: state.get().unseen }),
      subscribe(listener) {
        const stops = [state.subscribe(listener), others?.subscribe(listener)];
        return () => stops.forEach((stop) => stop?.());
      },
    },
  };
}
