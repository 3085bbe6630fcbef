import type { Easing } from "../easing/easing.js";
import type { PhaseName } from "../phases.js";

/** A CSS value. A bare number is read as React reads it, so mostly as pixels. For `rotate` it is degrees. */
export type CssValue = string | number;

/** A constant, evenly spaced keyframes, or a function of progress. */
export type StyleValue = CssValue | readonly CssValue[] | ((progress: number) => CssValue | undefined) | undefined;

/** Names that each stand for one function of `transform`. */
export type TransformShorthand = "x" | "y" | "z" | "scaleX" | "scaleY" | "rotateX" | "rotateY" | "skewX" | "skewY";

type TextKeys<Type> = { [Key in keyof Type & string]: Type[Key] extends string ? Key : never }[keyof Type & string];

/** The properties that the program's DOM typings know, and none in a program without them. */
type CssProperty = typeof globalThis extends { CSSStyleDeclaration: { prototype: infer Declaration } }
  ? Exclude<TextKeys<Declaration>, "cssText" | `webkit${string}`>
  : never;

/** Named one by one so that an editor completes them. */
type KnownStyle = { [Property in CssProperty | TransformShorthand]?: StyleValue };

/** CSS properties by their React names, custom properties, and shorthands such as `x` and `y`. */
export type Style = KnownStyle & { [property: string]: StyleValue };

export type Range = readonly [from: number, to: number];

export interface Phase {
  /** The second form admits React's `CSSProperties`, which has no index signature. */
  style?: Style | { opacity?: StyleValue };
  /** The share of the phase in which the style moves. Default: [0, 1]. */
  range?: Range;
  /** Default: "linear". */
  easing?: Easing;
  /** Written by `batch` and its kin: the phases that this one is made of. */
  parts?: readonly (Phase & PartLabels)[];
}

interface PartLabels {
  /** The place in the batch of the animation that it came from. */
  order: number;
  /** Written by `when`: media queries that must all match. */
  media?: readonly string[];
  /** Written by `essential`: it moves under reduced motion too. */
  essential?: boolean;
}

export type Animation = Partial<Record<PhaseName, Phase>>;

/** So that `condition && Fade()` can be written. */
export type MaybeAnimation = Animation | false | null | undefined;

/** One phase of one animation, alone or out of a batch. */
export interface Part extends Omit<Phase, "parts" | "style">, PartLabels {
  phase: PhaseName;
  style: Style;
}
