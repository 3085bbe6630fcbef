import { clamp } from "../clamp.js";
import { resolveEasing } from "../easing/easing.js";
import type { EasingFunction } from "../easing/curves.js";
import { fail, reportOnce } from "../errors.js";
import type { PhaseName } from "../phases.js";
import { mix } from "./mix.js";
import type { CssValue, Part, StyleValue } from "./model.js";

/** One property in one phase of one animation. */
export interface Track {
  phase: PhaseName;
  order: number;
  range: readonly [from: number, to: number];
  ease: EasingFunction;
  /** Gaps between keyframes: 0 for a constant, 1 for a function. */
  gaps: number;
  /** Whether a function of the user's takes part, so that nothing can be worked out ahead. */
  live: boolean;
  /** The value at a progress through the range. */
  at(progress: number): CssValue | undefined;
}

function guarded(property: string, at: Track["at"]): Track["at"] {
  return (progress) => {
    try {
      const value = at(progress);
      if (/NaN|Infinity/.test(`${value}`)) throw "not a finite number";
      return value ?? undefined;
    } catch (error) {
      reportOnce(`the function for ${property} failed (${error}). Make it return a CSS value.`);
    }
  };
}

export function createTrack(property: string, value: StyleValue, part: Part): Track {
  const { phase, order, range = [0, 1], easing } = part;
  if (!(range[0] >= 0 && range[0] <= range[1] && range[1] <= 1))
    fail(`range [${range}] is reversed or out of bounds. Use 0 <= from <= to <= 1.`);
  const ease = resolveEasing(easing);
  const live = typeof value === "function" || typeof easing === "function";
  const frames = [value].flat() as CssValue[];
  const mixes = frames.slice(1).map((frame, index) => mix(property, frames[index]!, frame));
  const gaps = typeof value === "function" ? 1 : mixes.length;
  const at: Track["at"] = (progress) => {
    if (typeof value === "function") return value(ease(progress));
    // An easing may overshoot, and then the outer gaps are extended.
    const place = ease(progress) * gaps;
    const gap = clamp(Math.floor(place), 0, gaps - 1);
    return gaps ? mixes[gap]!(place - gap) : frames[0];
  };
  return { phase, order, range, ease, gaps, live, at: live ? guarded(property, at) : at };
}
