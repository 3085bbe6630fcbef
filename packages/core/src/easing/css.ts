import { clamp } from "../clamp.js";
import { fail } from "../errors.js";
import type { EasingFunction } from "./curves.js";

export const stepPositions = ["start", "end", "jump-start", "jump-end", "jump-none", "jump-both"] as const;

export type StepPosition = (typeof stepPositions)[number];

/** How closely the curve's parameter is searched for. */
const PRECISION = 5e-8;

/** One coordinate of a Bézier curve from 0 to 1, given that coordinate of its two control points. */
const bezier = (t: number, first: number, second: number): number =>
  3 * t * (1 - t) * ((1 - t) * first + t * second) + t ** 3;

/** The curve of CSS `cubic-bezier()`. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): EasingFunction {
  if (clamp(x1) !== x1 || clamp(x2) !== x2 || !Number.isFinite(y1) || !Number.isFinite(y2)) {
    fail("cubic-bezier takes four numbers, x from 0 to 1.");
  }
  return (progress) => {
    // x never falls as t grows, so halving finds the t at which x is the progress.
    let t = 0;
    for (let stride = 0.5; stride > PRECISION; stride /= 2) {
      if (bezier(t + stride, x1, x2) <= progress) t += stride;
    }
    return progress < 1 ? bezier(t, y1, y2) : 1;
  };
}

/** A progress that is on a step but for rounding has taken it. */
const ROUNDING = 1e-9;

/** The curve of CSS `steps()`. */
export function steps(count: number, position: StepPosition = "end"): EasingFunction {
  let jumps = count;
  if (position === "jump-both") jumps += 1;
  if (position === "jump-none") jumps -= 1;
  if (!Number.isInteger(count) || jumps < 1) fail("steps takes a whole count of 1 or more, or 2 with jump-none.");
  const jumpsAtStart = position === "start" || position === "jump-start" || position === "jump-both";
  const firstStep = jumpsAtStart ? 1 : 0;
  return (progress) => clamp((Math.floor(progress * count + ROUNDING) + firstStep) / jumps);
}
