import type { Easing } from "../easing/easing.js";
import type { PhaseName } from "../phases.js";

/** A CSS value. A bare number is read as React reads it: pixels, unless the property has no unit. */
export type CssValue = string | number;

/** A constant, evenly spaced keyframes, or a function of progress. */
export type StyleValue = CssValue | readonly CssValue[] | ((progress: number) => CssValue | undefined) | undefined;

/** CSS properties by their React names, and custom properties. */
export type Style = { [property: string]: StyleValue };

export interface Phase {
  /** The second form admits React's `CSSProperties`, which has no index signature. */
  style?: Style | { opacity?: StyleValue };
  /** The share of the phase in which the style moves. Default: [0, 1]. */
  range?: readonly [from: number, to: number];
  /** Default: "linear". */
  easing?: Easing;
  /** Written by `batch`: the phases that this one is made of, each with its animation's place in the batch. */
  parts?: readonly (Phase & { order: number })[];
}

export type Animation = Partial<Record<PhaseName, Phase>>;

/** So that `condition && Fade()` can be written. */
export type MaybeAnimation = Animation | false | null | undefined;

/** One phase of one animation, alone or out of a batch. */
export interface Part extends Omit<Phase, "parts"> {
  phase: PhaseName;
  order: number;
}
