import { clamp } from "../clamp.js";
import { fail } from "../errors.js";
import { between } from "../phases.js";
import type { Source } from "../source.js";
import type { Timeline } from "../timeline/timeline.js";
import { createMachine, SLACK, type BasicPlayback, type Errand, type PlaybackOptions } from "./machine.js";

export type { PlaybackOptions, PlaybackState } from "./machine.js";

/** As a source it gives progress from 0 to 1, on every display frame while it plays. */
export interface Playback extends BasicPlayback, Source {
  /** Sets the direction of play. Default: the opposite of the current one. */
  reverse(reversed?: boolean): void;
  /** Jumps to a time in milliseconds. */
  seekTime(time: number): void;
  /** Jumps to the beginning of a frame. A frame that the timeline lacks is ignored. */
  goTo(frame: number): void;
  /** Plays straight to a frame and pauses. Resolves to true on arrival, and to false if interrupted. */
  playTo(frame: number): Promise<boolean>;
  /** Milliseconds from the start of the timeline. */
  time(): number;
  setRate(rate: number): void;
}

function checkRate(rate = 1): number {
  if (!(rate >= 0 && rate < Infinity)) fail(`rate is ${rate}. Use 0 or more, and reverse() to play backward.`);
  return rate;
}

export function createPlayback(first: Timeline, options: PlaybackOptions = {}): Playback {
  checkRate(options.rate);
  const [basic, [command, place, read, steer, setRate, watchers, hurry]] = createMachine(first, options);
  const { getState } = basic.store;

  /** The showing of a frame that is in the current cycle. */
  function stepOf(frame: number): number | undefined {
    const [, { cycle, steps, frameOf }] = read();
    const { step, frame: shown } = getState();
    if (shown === frame && frame >= 0) return step;
    const start = shown < 0 ? 0 : Math.floor(step / cycle) * cycle;
    for (let at = start; at < start + cycle; at++) if (frameOf(at) === frame) return at < steps ? at : at - cycle;
  }

  /** Turns round within the current frame. One that has only just appeared keeps its full time. */
  function face(backward: boolean, playing: boolean, errand?: Errand): void {
    const [time, timeline] = read();
    const { step, reversed } = getState();
    const fresh = Math.abs(time - (reversed ? timeline.endOf(step) : timeline.startOf(step))) < SLACK;
    steer(playing, backward, errand);
    place(step, fresh && backward !== reversed ? undefined : time);
  }

  return {
    ...basic,
    time: () => read()[0],
    setRate: (rate) => setRate(checkRate(rate)),
    get() {
      const [time, { steps, cycle, period, endOf, timeAtProgress }] = read();
      const { step } = getState();
      const [from, to] = [timeAtProgress(0), timeAtProgress(1)];
      // Where two passes meet, the step tells which one this is, so that seek(1) reads back as 1.
      const passes = Math.floor(step >= 0 && time === endOf(step) ? step / cycle : time / period);
      const within = steps < Infinity ? time : time - passes * period;
      return to > from ? between(within, from, to) : +getState().ended;
    },
    subscribe(listener) {
      watchers.add(listener);
      hurry();
      return () => void watchers.delete(listener);
    },
    reverse: command((backward: boolean = !getState().reversed) => {
      if (backward !== getState().reversed) face(backward, getState().playing);
    }),
    seekTime: command((ms: number) => {
      const [, { duration, stepAt }] = read();
      const when = clamp(ms, 0, duration);
      place(stepAt(when + SLACK), when);
    }),
    goTo: command((frame: number) => {
      const at = stepOf(frame);
      if (at !== undefined) place(at);
    }),
    playTo: (frame) =>
      new Promise((resolve) =>
        command(() => {
          const at = stepOf(frame);
          const { step, reversed } = getState();
          if (at === undefined) return resolve(false);
          if (at !== step) return face(at < step, true, [at, resolve]);
          steer(false, reversed);
          resolve(true);
        })(),
      ),
  };
}
