import { createStore } from "zustand/vanilla";
import { clamp } from "../clamp.js";
import { between } from "../phases.js";
import type { Lookup } from "../timeline/lookup.js";
import type { Timeline } from "../timeline/timeline.js";
import { checkRate, createPace } from "./pace.js";
import { createTransport, SLACK, type PlaybackState } from "./transport.js";
import type { Playback, PlaybackEvents, PlaybackOptions } from "./types.js";

export type { PlaybackState } from "./transport.js";
export type { Playback, PlaybackOptions } from "./types.js";

const FIELDS: readonly (keyof PlaybackState)[] = ["frame", "step", "playing", "reversed", "ended"];

export function createPlayback(timeline: Timeline, options: PlaybackOptions = {}): Playback {
  const pace = createPace(options.clock, checkRate(options.rate));
  const listeners: Partial<Record<keyof PlaybackEvents, Set<(value: number) => void>>> = {};
  const emit = (name: keyof PlaybackEvents, value: number): void => listeners[name]?.forEach((call) => call(value));
  let reversed = false;
  /** Where `playTo` is heading. `settle` learns whether it got there. */
  let errand: { step: number; settle(arrived: boolean): void } | undefined;

  /** The timeline as the transport sees it: it waits at an errand's end, and else only when playing forward. */
  const route = (): Lookup => ({
    ...timeline,
    nextWait: (step) => errand?.step ?? (reversed ? Infinity : timeline.nextWait(step)),
  });
  const transport = createTransport(route(), pace.clock, (pass, last, leftover) => {
    emit("pass", pass);
    if (last) emit("end", pace.unscale(leftover));
  });
  // Unlike the transport's, this store announces real changes only.
  const store = createStore(transport.store.getState);
  const { getState } = store;
  const entranceOf = (step: number): number => (reversed ? timeline.endOf(step) : timeline.startOf(step));

  transport.store.subscribe((after) => {
    if (errand?.step === after.step && transport.time() === entranceOf(after.step)) {
      settle(true);
      transport.pause();
      // A command would count time first. Paused, a tick only tells the clock and the store.
      return transport.tick(0);
    }
    const before = getState();
    if (FIELDS.some((field) => after[field] !== before[field])) store.setState(after);
    if (after.frame !== before.frame) emit("frame", after.frame);
    pace.watchers.forEach((call) => call());
  });

  function settle(arrived: boolean): void {
    errand?.settle(arrived);
    errand = undefined;
  }

  /** Every command interrupts an errand. */
  const command =
    <Args extends unknown[]>(move: (...args: Args) => void) =>
    (...args: Args): void =>
      transport.command(() => {
        settle(false);
        move(...args);
      });

  /** The showing of a frame that is in the current cycle. */
  function stepOf(frame: number): number | undefined {
    const { cycle, steps, frameOf } = timeline;
    const { step, frame: shown } = getState();
    if (shown === frame && frame >= 0) return step;
    const start = shown < 0 ? 0 : Math.floor(step / cycle) * cycle;
    for (let at = start; at < start + cycle; at++) if (frameOf(at) === frame) return at < steps ? at : at - cycle;
  }

  /** Turns round within the current frame. One that has only just appeared keeps its full time. */
  function face(backward: boolean): void {
    const { step } = getState();
    const time = transport.time();
    const afresh = backward !== reversed && Math.abs(time - entranceOf(step)) < SLACK;
    transport.reverse((reversed = backward));
    transport.place(step, afresh ? undefined : time);
  }

  return {
    store,
    time: transport.time,
    tick: (ms) => transport.tick(pace.scale(ms)),
    subscribe: pace.watch,
    get() {
      const { steps, cycle, period, endOf, timeAtProgress } = timeline;
      const { step, ended } = getState();
      const time = transport.time();
      const [from, to] = [timeAtProgress(0), timeAtProgress(1)];
      // Where two passes meet, the step tells which one this is, so that seek(1) reads back as 1.
      const passes = Math.floor(step >= 0 && time === endOf(step) ? step / cycle : time / period);
      const within = steps < Infinity ? time : time - passes * period;
      return to > from ? between(within, from, to) : +ended;
    },
    on(name, listener) {
      const named = (listeners[name] ??= new Set()).add(listener);
      return () => void named.delete(listener);
    },
    setRate(rate) {
      const next = checkRate(rate);
      transport.command(() => (pace.rate = next));
    },
    play: command(transport.play),
    pause: command(transport.pause),
    seek: command(transport.seek),
    stepBy: command(transport.stepBy),
    stop: command(() => {
      transport.pause();
      transport.reverse((reversed = false));
      transport.rewind();
    }),
    setTimeline: command((next: Timeline) => {
      timeline = next;
      transport.setTimeline(route());
    }),
    reverse: command((backward: boolean = !reversed) => {
      if (backward !== reversed) face(backward);
    }),
    seekTime: command((ms: number) => {
      const when = clamp(ms, 0, timeline.duration);
      transport.place(timeline.stepAt(when + SLACK), when);
    }),
    goTo: command((frame: number) => {
      const at = stepOf(frame);
      if (at !== undefined) transport.place(at);
    }),
    playTo: (frame) =>
      new Promise((resolve) =>
        command(() => {
          const at = stepOf(frame);
          const { step } = getState();
          if (at === undefined) return resolve(false);
          if (at === step) {
            transport.pause();
            return resolve(true);
          }
          errand = { step: at, settle: resolve };
          face(at < step);
          transport.play();
        })(),
      ),
  };
}
