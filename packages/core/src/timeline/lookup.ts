// The one frame lookup. `timeline.ts` adds checks, frame orders and directions, which not every user needs to ship.
import { clamp } from "../clamp.js";

/** Pure lookups between time, progress and steps. A step is one showing of a frame, counted across all passes. */
export interface Lookup {
  /** Steps in all, or `Infinity`. */
  readonly steps: number;
  /** Steps after which the frame order repeats. */
  readonly cycle: number;
  /** Milliseconds after which the frame order repeats. */
  readonly period: number;
  /** The step at a time. During a delay it is the step before, which is -1 at the start. */
  stepAt(time: number): number;
  startOf(step: number): number;
  endOf(step: number): number;
  frameOf(step: number): number;
  passOf(step: number): number;
  lastStepOf(pass: number): number;
  /** The first step from this one on that waits, or `Infinity`. */
  nextWait(step: number): number;
  /** The step at a progress from 0 to 1, which spans every pass, or one cycle of an endless timeline. */
  stepAtProgress(progress: number): number;
  timeAtProgress(progress: number): number;
}

/**
 * Frames 0, 1, 2... in turn, with one entry of `durations` each and `delay` milliseconds before each cycle. Passes
 * count from 0 to `lastPass`, and each is one cycle unless `lastStepOf` ends them elsewhere.
 */
export function createLookup(
  durations: readonly (number | undefined)[],
  delay: number | undefined,
  lastPass: number,
  lastStepOf = (pass: number): number => (pass + 1) * durations.length - 1,
): Lookup {
  const cycle = durations.length;
  const lead = clamp(delay!, 0, 1e15);
  const lengths = durations.map((length) => (typeof length === "number" && length > 0 ? length : 0));
  const timed = lengths.filter((length) => length && length < Infinity);
  // Under scroll nobody calls next(), so a waiting frame needs a share too.
  const waitShare = timed.reduce((sum, length) => sum + length, 0) / timed.length || 1;
  const waits: number[] = [];
  let period = lead;
  const starts = lengths.map((length, step) => {
    const start = period;
    if (length === Infinity) waits.push(step);
    period += length < Infinity ? length : waitShare;
    return start;
  });

  // A loop of no length cannot go round, so it rests on its last frame.
  const steps = lastStepOf(period > lead ? lastPass : 0) + 1;
  const last = (steps < Infinity ? steps : cycle) - 1;
  const cycleOf = (step: number): number => cycle && Math.floor(step / cycle);
  const frameOf = (step: number): number => (cycle ? step - cycleOf(step) * cycle : -1);
  const startOf = (step: number): number => cycleOf(step) * period + (starts[frameOf(step)] ?? 0);
  const endOf = (step: number): number => cycleOf(step) * period + (starts[frameOf(step) + 1] ?? period);
  const timeAtProgress = (progress: number): number => lead + clamp(progress) * (endOf(last) - lead);

  function stepAt(time: number): number {
    const cycles = Math.floor(time / period);
    const within = time - cycles * period;
    // A binary search for how many steps of this cycle have begun.
    let begun = 0;
    for (let most = cycle; begun < most;) {
      const middle = (begun + most) >> 1;
      if (starts[middle]! <= within) begun = middle + 1;
      else most = middle;
    }
    return Math.min(period ? cycles * cycle + begun : Infinity, steps) - 1;
  }

  return {
    steps,
    cycle,
    period,
    stepAt,
    startOf,
    endOf,
    frameOf,
    passOf: cycleOf,
    lastStepOf,
    timeAtProgress,
    stepAtProgress(progress) {
      // The nudge keeps i / N on frame i, which rounding can put a hair below it.
      const share = clamp(progress) + 1e-12;
      return Math.min(period > lead ? stepAt(timeAtProgress(share)) : Math.floor(share * steps), last);
    },
    nextWait: (step) =>
      step - frameOf(step) + (waits.find((wait) => wait >= frameOf(step)) ?? cycle + (waits[0] ?? Infinity)),
  };
}
