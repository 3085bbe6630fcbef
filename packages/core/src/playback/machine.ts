// The one playback state machine. `playback.ts` adds the commands that only some of its users need to ship.
import { createStore, type StoreApi } from "zustand/vanilla";
import { clamp } from "../clamp.js";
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

export interface BasicPlayback {
  readonly store: Pick<StoreApi<PlaybackState>, "getState" | "getInitialState" | "subscribe">;
  /** Resumes, or starts again after the end. */
  play(): void;
  pause(): void;
  /** Pauses and returns to the start, facing forward. */
  stop(): void;
  /** Jumps to a progress from 0 to 1. */
  seek(progress: number): void;
  /** Jumps a number of steps forward or back. Stepping past the last frame of a pass completes it. */
  stepBy(steps: number): void;
  /** Lets milliseconds pass, if playing. */
  tick(ms: number): void;
  /** Goes on with other frames, from the same step and the same time within it. */
  setTimeline(timeline: Timeline): void;
  on<Name extends keyof PlaybackEvents>(name: Name, listener: (value: PlaybackEvents[Name]) => void): () => void;
}

/** A stop on the way that a command has asked for. `settle` learns whether it was reached. */
export type Errand = [step: number, settle: (arrived: boolean) => void];

/** What further commands are built from. A tuple, since names of properties would survive minifying. */
export type Workings = [
  /** Wraps a change: the time so far is counted first, an errand is ended, and the result is announced. */
  command: <Args extends unknown[]>(change: (...args: Args) => void) => (...args: Args) => void,
  place: (step: number, time?: number) => void,
  read: () => [time: number, timeline: Timeline],
  steer: (playing: boolean, reversed: boolean, errand?: Errand) => void,
  setRate: (rate: number) => void,
  /** Listeners that want every display frame. */
  watchers: Set<() => void>,
  /** Wakes at the next display frame, not at the next change of frame. */
  hurry: () => void,
];

/** Sums of ticks miss a boundary by rounding. This many milliseconds short counts as there. */
export const SLACK = 1e-6;

export function createMachine(
  timeline: Timeline,
  { clock, rate = 1 }: PlaybackOptions = {},
): [BasicPlayback, Workings] {
  const listeners: Partial<Record<keyof PlaybackEvents, Set<(value: number) => void>>> = {};
  const watchers = new Set<() => void>();
  let time: number;
  // The step is kept beside the time, because frames of no length share their time with a neighbour.
  let step: number;
  let pass: number;
  let playing = false;
  let reversed = false;
  let ended: boolean;
  let ticker: Ticker | undefined;
  let errand: Errand | undefined;

  const emit = (name: keyof PlaybackEvents, value: number): void => listeners[name]?.forEach((call) => call(value));
  const entranceOf = (at: number): number => (reversed ? timeline.endOf(at) : timeline.startOf(at));
  const exitOf = (at: number): number => (reversed ? timeline.startOf(at) : timeline.endOf(at));
  const nextStop = (): number => errand?.[0] ?? (reversed ? Infinity : timeline.nextWait(Math.max(step, 0)));
  const passEdge = (): number => (reversed ? pass && timeline.lastStepOf(pass - 1) + 1 : timeline.lastStepOf(pass));
  const state = (): PlaybackState => {
    const frame = step < 0 && timeline.startOf(0) ? -1 : timeline.frameOf(step);
    return { frame, step, playing, reversed, ended };
  };

  function place(at: number, when = entranceOf(at)): void {
    step = at;
    time = when;
    // Within the delay after a pass, that pass has already been announced.
    pass = timeline.passOf(reversed ? at : Math.max(at + +(when > timeline.endOf(at)), 0));
    ended = false;
  }

  const rewind = (): void => (reversed ? place(timeline.steps - 1) : place(timeline.startOf(0) ? -1 : 0, 0));
  rewind();
  const store = createStore(state);

  function publish(): void {
    if (playing) {
      const next = reversed || time < exitOf(step) ? exitOf(step) : timeline.startOf(step + 1);
      const wait = nextStop() === step ? Infinity : watchers.size ? 0 : Math.abs(next - time) / rate;
      (ticker ??= clock?.(sync))?.wakeIn(wait);
    } else ticker = void ticker?.stop();
    const before = store.getState();
    const after = state();
    if (`${Object.values(after)}` !== `${Object.values(before)}`) store.setState(after);
    if (after.frame !== before.frame) emit("frame", after.frame);
    watchers.forEach((call) => call());
  }

  function finishPass(leftover: number): void {
    const done = pass;
    time = exitOf((step = passEdge()));
    const last = timeline.steps < Infinity && (reversed ? step <= 0 : step >= timeline.steps - 1);
    if (last) {
      ended = true;
      playing = false;
      publish();
    } else pass += reversed ? -1 : 1;
    emit("pass", done);
    if (last) emit("end", leftover);
  }

  function tick(ms: number): void {
    let left = clamp(ms * rate, 0, 1e15);
    // Whole cycles change nothing on show, so a huge tick on a tiny loop drops most of them.
    if (timeline.steps === Infinity) left = Math.min(left, (left % timeline.period) + 1000 * timeline.period);
    // Listeners may pause, jump or swap the timeline, so each leg starts from the state as it now is.
    while (playing) {
      const sign = reversed ? -1 : 1;
      const goal = nextStop();
      const stopsFirst = goal < Infinity && sign * goal <= sign * passEdge();
      const room = sign * ((stopsFirst ? entranceOf(goal) : exitOf(passEdge())) - time);
      if (left + SLACK < room) {
        time += sign * left;
        step = timeline.stepAt(time + sign * SLACK);
        break;
      }
      left = Math.max(0, left - room);
      if (stopsFirst) {
        place(goal);
        playing = !errand;
        errand = void errand?.[1](true);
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

  const command: Workings[0] =
    (change) =>
    (...args) => {
      sync();
      errand = void errand?.[1](false);
      change(...args);
      publish();
    };

  const playback: BasicPlayback = {
    store,
    tick,
    on(name, listener) {
      const named = (listeners[name] ??= new Set()).add(listener);
      return () => void named.delete(listener);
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
    seek: command((progress: number) => place(timeline.stepAtProgress(progress), timeline.timeAtProgress(progress))),
    stepBy: command((steps: number) => {
      const to = step + steps;
      if (steps > 0 && !reversed && !ended && to > passEdge()) finishPass(0);
      // An endless timeline with no delay goes on before its start, too.
      const least = timeline.steps < Infinity || timeline.startOf(0) ? 0 : -Infinity;
      if (steps < 0 || !ended) place(clamp(to, least, timeline.steps - 1));
    }),
    setTimeline: command((next: Timeline) => {
      const wasEnded = ended;
      const waiting = state().frame < 0;
      const within = waiting ? time : time - timeline.startOf(step);
      const cycles = Math.floor(step / timeline.cycle);
      const first = Math.min(step - cycles * timeline.cycle, next.cycle - 1);
      const same = cycles * next.cycle + first;
      const at = waiting || first < 0 ? -1 : same >= 0 && same < next.steps ? same : first;
      timeline = next;
      if (at < 0) rewind();
      else place(at, Math.min(next.startOf(at) + within, next.startOf(at + 1)));
      if (waiting) time = Math.min(within, next.startOf(0));
      ended = wasEnded && (reversed || step === next.steps - 1);
      playing &&= next.steps > 0;
    }),
  };

  return [
    playback,
    [
      command,
      place,
      () => [time, timeline],
      (...course) => ([playing, reversed, errand] = course),
      (next) => {
        sync();
        rate = next;
        publish();
      },
      watchers,
      () => ticker?.wakeIn(0),
    ],
  ];
}
