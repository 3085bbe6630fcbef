import { clamp } from "../clamp.js";
import { fail } from "../errors.js";

export type Direction = "forward" | "reverse" | "pingpong" | "pingpong-reverse";

export interface TimelineOptions {
  /** A number of frames, or frame indices in the order that they play. */
  frames: number | readonly number[];
  /**
   * Milliseconds for every frame, or for each entry of `frames`. Default: 1. `Infinity` makes playback wait on the
   * frame. Anything else that is not a positive number takes no time.
   */
  durations?: number | readonly (number | undefined)[];
  /** In ping-pong each leg is a pass, and the turning frame shows once. Default: "forward". */
  direction?: Direction;
  /** How many passes play, up to `Infinity`. Default: 1. */
  repeat?: number;
  /** Milliseconds before each pass, or before each round trip of a ping-pong. Default: 0. */
  delay?: number;
}

/** Pure lookups between time, progress and frames. A step is one showing of a frame, counted across all passes. */
export interface Timeline {
  /** Steps in all, or `Infinity`. */
  readonly steps: number;
  /** Steps after which the frame order repeats. */
  readonly cycle: number;
  /** Milliseconds after which the frame order repeats. */
  readonly period: number;
  /** Milliseconds in all, or `Infinity`. */
  readonly duration: number;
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
  /** The frame at a progress from 0 to 1, or -1 if there are no frames. */
  frameAt(progress: number): number;
}

/** The last index whose value is at most `limit` in a rising list, or -1. */
function lastAtMost(values: readonly number[], limit: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function createTimeline(options: TimelineOptions): Timeline {
  const { frames, durations = 1, direction = "forward", repeat = 1 } = options;
  const count = typeof frames === "number" ? frames : frames.length;
  if (!(count >= 0 && count <= 1e6) || count % 1 || !(repeat >= 1)) {
    fail(`a timeline has ${count} frames and repeat ${repeat}. Use 0 to 1000000 frames, and repeat 1 or more.`);
  }
  const delay = clamp(options.delay!, 0, 1e15);
  const turns = +(direction.startsWith("pingpong") && count > 1);
  const cycle = turns ? 2 * count - 2 : count;
  const order = Array.from({ length: cycle }, (_, step) => {
    const entry = step < count ? step : cycle - step;
    return direction.endsWith("reverse") ? count - 1 - entry : entry;
  });

  const lengths = order.map((entry) => {
    const length = typeof durations === "number" ? durations : durations[entry];
    return typeof length === "number" && length > 0 ? length : 0;
  });
  const timed = lengths.filter((length) => length && length < Infinity);
  // Under scroll nobody calls next(), so a waiting frame needs a share too.
  const waitShare = timed.reduce((sum, length) => sum + length, 0) / timed.length || 1;
  const waits: number[] = [];
  let period = delay;
  const starts = lengths.map((length, step) => {
    const start = period;
    if (length === Infinity) waits.push(step);
    period += length < Infinity ? length : waitShare;
    return start;
  });

  const cycleOf = (step: number): number => Math.floor(step / cycle) || 0;
  const place = (step: number): number => step - cycleOf(step) * cycle;
  const startOf = (step: number): number => cycleOf(step) * period + (starts[place(step)] ?? 0);
  const endOf = (step: number): number => cycleOf(step) * period + (starts[place(step) + 1] ?? period);
  const lastStepOf = (pass: number): number => (pass + 1) * (count - turns) - 1 + turns;
  // A loop of no length cannot go round, so it rests on its last frame.
  const steps = lastStepOf(period > delay ? Math.floor(repeat) - 1 : 0) + 1;
  const stepAt = (time: number): number => {
    const cycles = Math.floor(time / period);
    return period ? Math.min(steps - 1, cycles * cycle + lastAtMost(starts, time - cycles * period)) : steps - 1;
  };
  const frameOf = (step: number): number => {
    const entry = order[place(step)]!;
    return (typeof frames === "number" ? entry : frames[entry]) ?? -1;
  };
  const last = (steps < Infinity ? steps : cycle) - 1;
  const timeAtProgress = (progress: number): number => delay + clamp(progress) * (endOf(last) - delay);
  const stepAtProgress = (progress: number): number => {
    // The nudge keeps i / N on frame i, which rounding can put a hair below it.
    const share = clamp(progress) + 1e-12;
    return Math.min(period > delay ? stepAt(timeAtProgress(share)) : Math.floor(share * steps), last);
  };

  return {
    steps,
    cycle,
    period,
    duration: steps < Infinity ? steps && endOf(last) : steps,
    stepAt,
    startOf,
    endOf,
    frameOf,
    lastStepOf,
    stepAtProgress,
    timeAtProgress,
    passOf: (step) => Math.floor((step ? step - turns : 0) / (count - turns)) || 0,
    frameAt: (progress) => frameOf(stepAtProgress(progress)),
    nextWait(step) {
      const wait = waits[lastAtMost(waits, place(step) - 1) + 1] ?? cycle + (waits[0] ?? Infinity);
      return step - place(step) + wait;
    },
  };
}
