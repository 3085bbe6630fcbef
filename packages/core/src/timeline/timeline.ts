// The one frame lookup.
import { clamp } from "../clamp.js";
import { countUpTo } from "../count-up-to.js";
import { fail } from "../errors.js";
import { timeCycle } from "./cycle.js";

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
  /** Milliseconds in all, or `Infinity`. */
  readonly duration: number;
  /** Steps in all, or `Infinity`. */
  readonly steps: number;
  /** Steps after which the frame order repeats. */
  readonly cycle: number;
  /** Milliseconds after which the frame order repeats. */
  readonly period: number;
  /** The frame at a progress from 0 to 1, or -1 if there are no frames. */
  frameAt(progress: number): number;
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

const MOST_FRAMES = 1_000_000;
/** Keeps a progress of i / N on frame i, which rounding can put a hair below it. */
const PROGRESS_NUDGE = 1e-12;

/** Positions among `count` frames, in the order in which one cycle shows them. */
function cycleOrder(count: number, direction: Direction): number[] {
  const order = Array.from({ length: count }, (_, position) => position);
  if (direction.endsWith("reverse")) order.reverse();
  if (!direction.startsWith("pingpong")) return order;
  const wayBack = order.slice(1, -1).reverse();
  return order.concat(wayBack);
}

export function createTimeline(options: TimelineOptions): Timeline {
  const { frames, durations = 1, direction = "forward", repeat = 1 } = options;
  const count = typeof frames === "number" ? frames : frames.length;
  if (!(Number.isInteger(count) && count >= 0 && count <= MOST_FRAMES && repeat >= 1)) {
    fail(`a timeline has ${count} frames and repeat ${repeat}. Use 0 to ${MOST_FRAMES} frames, and repeat 1 or more.`);
  }
  const order = cycleOrder(count, direction);
  const cycle = order.length;
  const cycleFrames = typeof frames === "number" ? order : order.map((position) => frames[position]);
  const cycleDurations = order.map((position) => (typeof durations === "number" ? durations : durations[position]));
  const times = timeCycle(cycleDurations, options.delay);
  const { delay, starts, period, waits } = times;
  const takesTime = period > delay;

  // The legs of a ping-pong share their turning frame, so each pass after the first is a step shorter.
  const sharedSteps = direction.startsWith("pingpong") && count > 1 ? 1 : 0;
  const stepsPerPass = count - sharedSteps;
  const lastStepOf = (pass: number): number => (pass + 1) * stepsPerPass + sharedSteps - 1;
  // A loop of no length cannot go round, so it rests on its last frame.
  const passes = takesTime ? Math.floor(repeat) : 1;
  const steps = lastStepOf(passes - 1) + 1;
  const stepAtFullProgress = (steps < Infinity ? steps : cycle) - 1;

  const cyclesBefore = (step: number): number => (cycle === 0 ? 0 : Math.floor(step / cycle));
  const placeInCycle = (step: number): number => step - cyclesBefore(step) * cycle;
  const frameOf = (step: number): number => cycleFrames[placeInCycle(step)] ?? -1;
  const startOf = (step: number): number => cyclesBefore(step) * period + (starts[placeInCycle(step)] ?? 0);
  const endOf = (step: number): number => cyclesBefore(step) * period + (starts[placeInCycle(step) + 1] ?? period);
  const timeAtProgress = (progress: number): number => delay + clamp(progress) * (endOf(stepAtFullProgress) - delay);

  function stepAt(time: number): number {
    if (period === 0) return steps - 1;
    const cycles = Math.floor(time / period);
    return Math.min(cycles * cycle + countUpTo(times.starts, time - cycles * period), steps) - 1;
  }

  function stepAtProgress(progress: number): number {
    const share = clamp(progress) + PROGRESS_NUDGE;
    const step = takesTime ? stepAt(timeAtProgress(share)) : Math.floor(share * steps);
    return Math.min(step, stepAtFullProgress);
  }

  function passOf(step: number): number {
    return step === 0 || count === 0 ? 0 : Math.floor((step - sharedSteps) / stepsPerPass);
  }

  function nextWait(step: number): number {
    const [firstWait] = waits;
    if (firstWait === undefined) return Infinity;
    const place = placeInCycle(step);
    const nextPlace = waits.find((wait) => wait >= place) ?? cycle + firstWait;
    return step - place + nextPlace;
  }

  function totalDuration(): number {
    if (steps === 0) return 0;
    return steps < Infinity ? endOf(steps - 1) : Infinity;
  }

  return {
    duration: totalDuration(),
    steps,
    cycle,
    period,
    frameAt: (progress) => frameOf(stepAtProgress(progress)),
    stepAt,
    startOf,
    endOf,
    frameOf,
    passOf,
    lastStepOf,
    nextWait,
    stepAtProgress,
    timeAtProgress,
  };
}
