// The one playback state machine. Time and commands move a cursor, and `publish` then tells the clock and the listeners.
import { createStore } from "zustand/vanilla";
import { clamp } from "../clamp.js";
import { fail } from "../errors.js";
import type { Timeline } from "../timeline/timeline.js";
import { createAlarm } from "./alarm.js";
import { Cursor, SLACK_MS } from "./cursor.js";
import type { Playback, PlaybackEvents, PlaybackOptions, PlaybackState } from "./types.js";

const STATE_FIELDS: readonly (keyof PlaybackState)[] = ["frame", "step", "playing", "reversed", "ended"];
const LONGEST_TICK_MS = 1e15;
const MOST_CYCLES_PER_TICK = 1000;

/** Where `playTo` is heading. */
interface Destination {
  step: number;
  resolve(arrived: boolean): void;
}

function checkRate(rate = 1): number {
  if (!(rate >= 0 && rate < Infinity)) fail(`rate is ${rate}. Use 0 or more, and reverse() to play backward.`);
  return rate;
}

/** Whole cycles change nothing on show, so a huge tick on a tiny loop drops most of them. */
function limitTick(ms: number, { steps, period }: Timeline): number {
  const length = clamp(ms, 0, LONGEST_TICK_MS);
  return steps < Infinity ? length : Math.min(length, (length % period) + MOST_CYCLES_PER_TICK * period);
}

function addListener<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
  };
}

/** Plays a timeline. It starts paused. */
export function createPlayback(timeline: Timeline, options: PlaybackOptions = {}): Playback {
  let rate = checkRate(options.rate);
  let playing = false;
  let destination: Destination | undefined;
  const cursor = new Cursor(timeline);
  const alarm = createAlarm(options.clock, tick);
  const store = createStore(readState);
  const progressListeners = new Set<() => void>();
  const eventListeners: Record<keyof PlaybackEvents, Set<(value: number) => void>> = {
    frame: new Set(),
    pass: new Set(),
    end: new Set(),
  };

  function readState(): PlaybackState {
    const { frame, step, reversed, ended } = cursor;
    return { frame, step, playing, reversed, ended };
  }

  function emit(name: keyof PlaybackEvents, value: number): void {
    for (const listener of eventListeners[name]) listener(value);
  }

  /** The step at which time stands still, or `Infinity`. Frames that wait do so only in forward play. */
  function nextStop(): number {
    if (destination) return destination.step;
    return cursor.reversed ? Infinity : cursor.timeline.nextWait(Math.max(cursor.step, 0));
  }

  function msUntilWake(): number {
    if (nextStop() === cursor.step) return Infinity;
    return progressListeners.size > 0 ? 0 : cursor.timeToNextChange / rate;
  }

  function endPlayTo(arrived: boolean): void {
    destination?.resolve(arrived);
    destination = undefined;
  }

  function publish(): void {
    if (destination?.step === cursor.step && cursor.time === cursor.entranceOf(cursor.step)) {
      endPlayTo(true);
      playing = false;
    }
    if (playing) alarm.set(msUntilWake());
    else alarm.stop();

    const before = store.getState();
    const after = readState();
    if (STATE_FIELDS.some((field) => after[field] !== before[field])) store.setState(after);
    if (after.frame !== before.frame) emit("frame", after.frame);
    for (const listener of progressListeners) listener();
  }

  function finishPass(leftoverMs: number): void {
    const { pass } = cursor;
    cursor.finishPass();
    const { ended } = cursor;
    if (ended) {
      playing = false;
      publish();
    }
    emit("pass", pass);
    if (ended) emit("end", leftoverMs);
  }

  function tick(ms: number): void {
    // Listeners may pause, jump, or change the timeline or the rate, so each leg starts from the state as it now is.
    const tickRate = rate;
    let left = limitTick(ms * tickRate, cursor.timeline);
    while (playing) {
      const { sign, finalStepOfPass } = cursor;
      const stop = nextStop();
      const stopsInThisPass = stop < Infinity && sign * stop <= sign * finalStepOfPass;
      const legEnd = stopsInThisPass ? cursor.entranceOf(stop) : cursor.exitOf(finalStepOfPass);
      const legLength = sign * (legEnd - cursor.time);
      if (left + SLACK_MS < legLength) {
        cursor.advance(left);
        break;
      }
      if (stopsInThisPass) {
        cursor.jumpTo(stop);
        break;
      }
      left = left > legLength ? left - legLength : 0;
      finishPass(left > 0 ? left / tickRate : 0);
    }
    publish();
  }

  /** A command first counts the time so far, and it interrupts a `playTo`. */
  function command<Args extends unknown[]>(change: (...args: Args) => void): (...args: Args) => void {
    return (...args) => {
      alarm.flush();
      endPlayTo(false);
      change(...args);
      publish();
    };
  }

  function play(): void {
    if (cursor.ended) cursor.rewind();
    playing = cursor.timeline.steps > 0;
  }

  function stepBy(steps: number): void {
    const target = cursor.step + steps;
    const leavesPass = steps > 0 && !cursor.reversed && target > cursor.finalStepOfPass;
    if (leavesPass && !cursor.ended) finishPass(0);
    // An endless timeline with no delay goes on before its start, too.
    const first = cursor.timeline.steps === Infinity && !cursor.hasDelay ? -Infinity : 0;
    if (steps < 0 || !cursor.ended) cursor.jumpTo(clamp(target, first, cursor.timeline.steps - 1));
  }

  const startPlayTo = command((frame: number, resolve: Destination["resolve"]) => {
    const step = cursor.findStep(frame);
    if (step === undefined) {
      resolve(false);
    } else if (step === cursor.step) {
      playing = false;
      resolve(true);
    } else {
      destination = { step, resolve };
      cursor.face(step < cursor.step);
      play();
    }
  });

  return {
    store,
    tick,
    time: () => cursor.time,
    get: () => cursor.progress,
    subscribe(listener) {
      alarm.hurry();
      return addListener(progressListeners, listener);
    },
    on: (name, listener) => addListener(eventListeners[name] ?? new Set(), listener),
    play: command(play),
    playTo: (frame) => new Promise((resolve) => startPlayTo(frame, resolve)),
    pause: command(() => {
      playing = false;
    }),
    stop: command(() => {
      playing = false;
      cursor.reversed = false;
      cursor.rewind();
    }),
    reverse: command((reversed: boolean = !cursor.reversed) => {
      if (reversed !== cursor.reversed) cursor.face(reversed);
    }),
    seek: command((progress: number) => {
      cursor.jumpTo(cursor.timeline.stepAtProgress(progress), cursor.timeline.timeAtProgress(progress));
    }),
    seekTime: command((ms: number) => {
      const time = clamp(ms, 0, cursor.timeline.duration);
      cursor.jumpTo(cursor.timeline.stepAt(time + SLACK_MS), time);
    }),
    goTo: command((frame: number) => {
      const step = cursor.findStep(frame);
      if (step !== undefined) cursor.jumpTo(step);
    }),
    stepBy: command(stepBy),
    setTimeline: command((next: Timeline) => {
      cursor.switchTo(next);
      if (next.steps === 0) playing = false;
    }),
    // Not a command, since a `playTo` goes on at the new rate.
    setRate(next) {
      const checked = checkRate(next);
      alarm.flush();
      rate = checked;
      publish();
    },
  };
}
