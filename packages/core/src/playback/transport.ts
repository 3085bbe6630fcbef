// The one playback state machine: where the playhead is, and how time and jumps move it. `playback.ts` builds the
// public Playback on it, and `machine.ts` a small part of that, so that each user ships only the commands it needs.
import { createStore, type StoreApi } from "zustand/vanilla";
import { clamp } from "../clamp.js";
import type { Lookup } from "../timeline/lookup.js";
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

export interface Transport {
  /** Set after every tick and command, whether or not anything changed. */
  readonly store: StoreApi<PlaybackState>;
  /** Milliseconds from the start of the timeline. */
  time(): number;
  /** Lets milliseconds pass, if playing. */
  tick(ms: number): void;
  /** Counts the time so far, makes the moves, and then tells the clock and the store. */
  command(moves: () => void): void;

  // The moves, to be made within a command. Those without a comment are described on `Playback`.
  /** Jumps to a step. Default time: its beginning, in the direction of play. */
  place(step: number, time?: number): void;
  /** Jumps to the start, which in reverse is the last step. */
  rewind(): void;
  /** Sets the direction, and leaves the playhead where it is. */
  reverse(reversed: boolean): void;
  play(): void;
  pause(): void;
  seek(progress: number): void;
  stepBy(steps: number): void;
  setTimeline(timeline: Lookup): void;
}

/** Sums of ticks miss a boundary by rounding. This many milliseconds short counts as there. */
export const SLACK = 1e-6;

/** `onPass` gets each pass that ends, whether it was the last, and the milliseconds of the tick that were left over. */
export function createTransport(
  timeline: Lookup,
  clock: Clock | undefined,
  onPass: (pass: number, last: boolean, leftover: number) => void,
): Transport {
  let time: number;
  // The step is kept beside the time, because frames of no length share their time with a neighbour.
  let step: number;
  let pass: number;
  let playing = false;
  let reversed = false;
  let ended: boolean;
  let ticker: Ticker | undefined;

  const entranceOf = (at: number): number => (reversed ? timeline.endOf(at) : timeline.startOf(at));
  const exitOf = (at: number): number => (reversed ? timeline.startOf(at) : timeline.endOf(at));
  const nextStop = (): number => timeline.nextWait(Math.max(step, 0));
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

  // An endless timeline has no last step, so in reverse it starts from the end of its first cycle.
  const rewind = (): void =>
    reversed
      ? place((timeline.steps < Infinity ? timeline.steps : timeline.cycle) - 1)
      : place(timeline.startOf(0) ? -1 : 0, 0);
  rewind();
  const store = createStore(state);

  function publish(): void {
    if (playing) {
      const next = reversed || time < exitOf(step) ? exitOf(step) : timeline.startOf(step + 1);
      (ticker ??= clock?.(sync))?.wakeIn(nextStop() === step ? Infinity : Math.abs(next - time));
    } else ticker = void ticker?.stop();
    store.setState(state());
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
    onPass(done, last, leftover);
  }

  function tick(ms: number): void {
    let left = clamp(ms, 0, 1e15);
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
      if (stopsFirst) {
        place(goal);
        break;
      }
      left = left > room ? left - room : 0;
      finishPass(left);
    }
    publish();
  }

  const sync = (): void => ticker && tick(ticker.elapsed());

  return {
    store,
    tick,
    place,
    rewind,
    command(moves) {
      sync();
      moves();
      publish();
    },
    play() {
      if (ended) rewind();
      playing = timeline.steps > 0;
    },
    pause: () => (playing = false),
    reverse: (backward) => (reversed = backward),
    time: () => time,
    seek: (progress) => place(timeline.stepAtProgress(progress), timeline.timeAtProgress(progress)),
    stepBy(steps) {
      const to = step + steps;
      if (steps > 0 && !reversed && !ended && to > passEdge()) finishPass(0);
      // An endless timeline with no delay goes on before its start, too.
      const least = timeline.steps < Infinity || timeline.startOf(0) ? 0 : -Infinity;
      if (steps < 0 || !ended) place(clamp(to, least, timeline.steps - 1));
    },
    setTimeline(next) {
      const wasEnded = ended;
      const waiting = state().frame < 0;
      const within = waiting ? time : time - timeline.startOf(step);
      const cycles = Math.floor(step / timeline.cycle);
      const first = Math.min(step - cycles * timeline.cycle, next.cycle - 1);
      const same = cycles * next.cycle + first;
      const at = same >= 0 && same < next.steps ? same : first;
      timeline = next;
      if (waiting || first < 0) rewind();
      else place(at, Math.min(next.startOf(at) + within, next.startOf(at + 1)));
      if (waiting) time = Math.min(within, next.startOf(0));
      ended = wasEnded && (reversed || step === next.steps - 1);
      playing &&= next.steps > 0;
    },
  };
}
