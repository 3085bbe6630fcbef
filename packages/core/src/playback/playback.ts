import { createStore, type StoreApi } from "zustand/vanilla";
import { clamp } from "../clamp.js";
import type { Source } from "../source.js";
import type { Timeline } from "../timeline/timeline.js";
import type { Clock, Ticker } from "./clock.js";

export interface PlaybackState {
  /** The frame on show, or -1 during the first delay. */
  frame: number;
  /** Which showing of a frame this is, counted across passes. */
  step: number;
  playing: boolean;
  reversed: boolean;
  ended: boolean;
}

/** The value that each event's listener gets. */
export interface PlaybackEvents {
  /** The new frame. */
  frame: number;
  /** The index of the pass that ended. */
  pass: number;
  /** Milliseconds of the last tick that were left over, to hand to whatever plays next. */
  end: number;
}

export interface PlaybackOptions {
  /** Without one, time passes only through `tick`. */
  clock?: Clock;
  /** Speed, as a multiple. Default: 1. */
  rate?: number;
}

/** As a source it gives progress from 0 to 1, on every display frame while it plays. */
export interface Playback extends Source {
  readonly store: Pick<StoreApi<PlaybackState>, "getState" | "getInitialState" | "subscribe">;
  /** Resumes, or starts again after the end. */
  play(): void;
  pause(): void;
  /** Pauses and returns to the start, facing forward. */
  stop(): void;
  /** Sets the direction of play. Default: the opposite of the current one. */
  reverse(reversed?: boolean): void;
  /** Jumps to a progress from 0 to 1. */
  seek(progress: number): void;
  /** Jumps to a time in milliseconds. */
  seekTime(time: number): void;
  /** Jumps to the beginning of a frame. A frame that the timeline lacks is ignored. */
  goTo(frame: number): void;
  /** Jumps a number of steps forward or back. Stepping past the last frame of a pass completes it. */
  stepBy(steps: number): void;
  /** Plays straight to a frame and pauses. Resolves to true on arrival, and to false if interrupted. */
  playTo(frame: number): Promise<boolean>;
  /** Lets milliseconds pass, if playing. */
  tick(ms: number): void;
  /** Milliseconds from the start of the timeline. */
  time(): number;
  setRate(rate: number): void;
  /** Goes on with other frames, from the same step and the same time within it. */
  setTimeline(timeline: Timeline): void;
  on<Name extends keyof PlaybackEvents>(name: Name, listener: (value: PlaybackEvents[Name]) => void): () => void;
}

/** Sums of ticks miss a boundary by rounding. This many milliseconds short counts as there. */
const SLACK = 1e-6;

export function createPlayback(timeline: Timeline, { clock, rate = 1 }: PlaybackOptions = {}): Playback {
  const listeners = { frame: new Set(), pass: new Set(), end: new Set(), time: new Set() } as Record<
    keyof PlaybackEvents | "time",
    Set<(value: number) => void>
  >;
  let time = 0;
  // The step is kept beside the time, because frames of no length share their time with a neighbour.
  let step = timeline.startOf(0) ? -1 : 0;
  let pass = 0;
  let playing = false;
  let reversed = false;
  let ended = false;
  let ticker: Ticker | undefined;
  let errand: { step: number; settle(arrived: boolean): void } | undefined;

  const state = (): PlaybackState => {
    const frame = step === -1 && timeline.startOf(0) ? -1 : timeline.frameOf(step);
    return { frame, step, playing, reversed, ended };
  };
  const store = createStore(state);
  const emit = (name: keyof typeof listeners, value: number): void => listeners[name].forEach((call) => call(value));
  const endless = (): boolean => timeline.steps === Infinity;
  const entranceOf = (at: number): number => (reversed ? timeline.endOf(at) : timeline.startOf(at));
  const nextWait = (): number => (reversed || errand ? Infinity : timeline.nextWait(Math.max(step, 0)));
  const passEdge = (): number =>
    reversed ? (pass ? timeline.lastStepOf(pass - 1) + 1 : 0) : timeline.lastStepOf(pass);

  function publish(): void {
    if (playing) {
      const end = timeline.endOf(step);
      const next = reversed ? timeline.startOf(step) : time < end ? end : timeline.startOf(step + 1);
      const wait = nextWait() === step ? Infinity : listeners.time.size ? 0 : Math.abs(next - time) / rate;
      (ticker ??= clock?.(sync))?.wakeIn(wait);
    } else ticker = void ticker?.stop();
    const before = store.getState();
    const after = state();
    if (Object.entries(after).some(([key, value]) => value !== before[key as keyof PlaybackState]))
      store.setState(after);
    if (after.frame !== before.frame) emit("frame", after.frame);
    emit("time", time);
  }

  function place(at: number, when = entranceOf(at)): void {
    step = at;
    time = when;
    pass = timeline.passOf(reversed ? at : Math.max(at, 0));
    // Within the delay after a pass, that pass has already been announced.
    if (!reversed && at >= 0 && when > timeline.endOf(at)) pass = timeline.passOf(at + 1);
    ended = false;
  }

  function settle(arrived: boolean): void {
    errand?.settle(arrived);
    errand = undefined;
  }

  function finishPass(leftover: number): void {
    const done = pass;
    step = passEdge();
    time = reversed ? timeline.startOf(step) : timeline.endOf(step);
    const last = !endless() && (reversed ? step <= 0 : step >= timeline.steps - 1);
    if (last) {
      ended = true;
      playing = false;
      publish();
    } else pass += reversed ? -1 : 1;
    emit("pass", done);
    if (last) emit("end", leftover);
  }

  function tick(ms: number): void {
    let left = clamp(ms * rate, 0, Number.MAX_SAFE_INTEGER);
    // Whole cycles change nothing on show, so a huge tick on a tiny loop drops most of them.
    if (endless()) left = Math.min(left, (left % timeline.period) + 1000 * timeline.period);
    // Listeners may pause, jump or swap the timeline, so each leg starts from the state as it now is.
    while (playing) {
      const sign = reversed ? -1 : 1;
      const edge = passEdge();
      const goal = errand?.step ?? nextWait();
      const stopsFirst = goal < Infinity && sign * goal <= sign * edge;
      const until = stopsFirst ? entranceOf(goal) : reversed ? timeline.startOf(edge) : timeline.endOf(edge);
      const room = sign * (until - time);
      if (left + SLACK < room) {
        time += sign * left;
        step = timeline.stepAt(time + sign * SLACK);
        break;
      }
      left = Math.max(0, left - room);
      if (stopsFirst) {
        place(goal);
        if (errand) playing = false;
        settle(true);
        break;
      }
      finishPass(left / rate);
      if (!ticker && clock) break;
    }
    publish();
  }

  function sync(): void {
    if (ticker) tick(ticker.elapsed());
  }

  /** Every command first counts the time that has passed, and ends a `playTo` under way. */
  const command =
    <Args extends unknown[]>(change: (...args: Args) => void) =>
    (...args: Args): void => {
      sync();
      settle(false);
      change(...args);
      publish();
    };

  function stepOf(frame: number): number | undefined {
    const first = Math.floor((endless() && time < 0 ? step : Math.max(step, 0)) / timeline.cycle) * timeline.cycle;
    if (state().frame === frame && frame >= 0) return step;
    for (let at = first; at < first + timeline.cycle; at++) {
      if (timeline.frameOf(at) === frame) return at < timeline.steps ? at : at - timeline.cycle;
    }
  }

  function face(backward: boolean): void {
    if (backward === reversed) return;
    // A frame that has only just appeared keeps its full time in the new direction.
    const fresh = Math.abs(time - entranceOf(step)) < SLACK;
    reversed = backward;
    place(step, fresh ? entranceOf(step) : time);
  }

  function rewind(): void {
    if (reversed) place(timeline.steps - 1);
    else place(timeline.startOf(0) ? -1 : 0, 0);
  }

  const lastStep = (): number => (endless() ? timeline.cycle : timeline.steps) - 1;
  const span = (): number => timeline.endOf(lastStep()) - timeline.startOf(0);

  function on(name: keyof typeof listeners, listener: (value: number) => void): () => void {
    listeners[name].add(listener);
    return () => void listeners[name].delete(listener);
  }

  return {
    store,
    on,
    tick,
    time: () => time,
    get() {
      const at = endless() ? time - Math.floor(time / timeline.period) * timeline.period : time;
      return span() ? clamp((at - timeline.startOf(0)) / span()) : +ended;
    },
    subscribe(listener) {
      ticker?.wakeIn(0);
      return on("time", listener);
    },
    play: command(() => {
      if (ended) rewind();
      playing = timeline.steps > 0;
    }),
    pause: command(() => (playing = false)),
    stop: command(() => {
      playing = reversed = false;
      rewind();
    }),
    reverse: command((backward: boolean = !reversed) => face(backward)),
    seek: command((progress: number) =>
      place(timeline.stepAtProgress(progress), timeline.startOf(0) + clamp(progress) * span()),
    ),
    seekTime: command((ms: number) => {
      const when = clamp(ms, 0, timeline.duration);
      place(timeline.stepAt(when + SLACK), when);
    }),
    goTo: command((frame: number) => {
      const at = stepOf(frame);
      if (at !== undefined) place(at);
    }),
    stepBy: command((steps: number) => {
      const to = step + steps;
      if (steps > 0 && !reversed && !ended && to > passEdge()) finishPass(0);
      if (steps < 0 || !ended) place(clamp(to, endless() && !timeline.startOf(0) ? -Infinity : 0, timeline.steps - 1));
    }),
    playTo: (frame) =>
      new Promise((resolve) =>
        command(() => {
          const at = stepOf(frame);
          if (at === undefined) return resolve(false);
          playing = at !== step;
          if (!playing) return resolve(true);
          face(at < step);
          ended = false;
          errand = { step: at, settle: resolve };
        })(),
      ),
    setRate(next) {
      sync();
      rate = next;
      publish();
    },
    setTimeline: command((next: Timeline) => {
      const within = step < 0 ? time : time - timeline.startOf(step);
      const wasEnded = ended;
      const cycles = Math.floor(step / timeline.cycle) || 0;
      const at = step < 0 ? -1 : Math.min(step - cycles * timeline.cycle, next.cycle - 1);
      timeline = next;
      if (at < 0) place(next.startOf(0) ? -1 : 0, Math.min(Math.max(within, 0), next.startOf(0)));
      else {
        const same = cycles * next.cycle + at < next.steps ? cycles * next.cycle + at : at;
        place(same, Math.min(next.startOf(same) + within, next.startOf(same + 1)));
      }
      ended = wasEnded && (reversed || step === next.steps - 1);
      playing &&= next.steps > 0;
    }),
  };
}
