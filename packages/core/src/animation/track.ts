import { clamp } from "../clamp.js";
import type { EasingFunction } from "../easing/curves.js";
import { resolveEasing } from "../easing/easing.js";
import { reportOnce } from "../errors.js";
import type { PhaseName } from "../phases.js";
import { isCssValue, type Declaration, type Keyframes, type StyleFunction } from "./declarations.js";
import { mixesLikeCss } from "./mixing/like-css.js";
import { mix, type Mix } from "./mixing/mix.js";
import type { CssValue, Part, Range } from "./model.js";
import { WHOLE_PHASE } from "./parts.js";

/** The way from one keyframe to the next. */
export interface Gap {
  from: CssValue;
  to: CssValue;
  /** Absent where the two cannot be mixed as text. */
  mix?: Mix;
}

/** A place in a gap. An easing that overshoots gives shares below 0 and above 1. */
export interface Blend {
  gap: Gap;
  share: number;
}

/** One property in one phase of one animation. */
export interface Track {
  property: string;
  phase: PhaseName;
  order: number;
  range: Range;
  /** The share of its phase in which it applies: all of it, unless tracks take turns. */
  turn: { from: number; until: number };
  ease: EasingFunction;
  essential: boolean;
  /** Empty for a constant and for a function. */
  gaps: readonly Gap[];
  /** False for a constant. */
  moves: boolean;
  /** Whether a function of the user's takes part, so that nothing can be worked out ahead. */
  live: boolean;
  /** Whether `at` is known to give what CSS would. */
  exact: boolean;
  /** The value at a progress through the range. What cannot be mixed as text changes halfway. */
  at(progress: number): CssValue | undefined;
}

function gapsBetween(property: string, [first, ...others]: Keyframes): Gap[] {
  const gaps: Gap[] = [];
  let from = first;
  for (const to of others) {
    gaps.push({ from, to, mix: mix(property, from, to) });
    from = to;
  }
  return gaps;
}

/** Where an eased progress lies among keyframes. Past either end, the outer gap is extended. */
export function blendAt(gaps: readonly Gap[], eased: number): Blend | undefined {
  const place = eased * gaps.length;
  const index = clamp(Math.floor(place), 0, gaps.length - 1);
  const gap = gaps[index];
  return gap && { gap, share: place - index };
}

function valueOfBlend({ gap, share }: Blend): CssValue {
  if (gap.mix) return gap.mix(share);
  return share < 0.5 ? gap.from : gap.to;
}

/** A user's function that gives `fallback` where it fails, so that it stops nothing else. */
function guarded<Result>(
  property: string,
  call: (progress: number) => Result,
  fallback: (progress: number) => Result,
): (progress: number) => Result {
  return (progress) => {
    try {
      const result = call(progress);
      if (result !== undefined && !isCssValue(result)) throw new Error("it gave no finite number and no text");
      return result;
    } catch (error) {
      reportOnce(`the function for ${property} failed (${error}). Make it return a CSS value.`);
      return fallback(progress);
    }
  };
}

export function createTrack({ property, value }: Declaration, part: Part): Track {
  const { phase, order, range = WHOLE_PHASE, easing, essential = false } = part;
  const hasOwnEasing = typeof easing === "function";
  const ease = hasOwnEasing ? guarded(property, easing, (progress) => progress) : resolveEasing(easing);
  const common = { property, phase, order, range, ease, essential, turn: { from: 0, until: Infinity } };
  if (typeof value === "function") {
    const call: StyleFunction = guarded(property, value, () => undefined);
    return { ...common, gaps: [], moves: true, live: true, exact: true, at: (progress) => call(ease(progress)) };
  }
  const gaps = gapsBetween(property, value);
  return {
    ...common,
    gaps,
    moves: gaps.length > 0,
    live: hasOwnEasing,
    exact: gaps.every((gap) => gap.mix && mixesLikeCss(property, gap.from, gap.to)),
    at(progress) {
      const blend = blendAt(gaps, ease(progress));
      return blend ? valueOfBlend(blend) : value[0];
    },
  };
}

/** Like `track.at`, but at a keyframe it is that keyframe as written, which is right however it would be mixed. */
export function writtenValue(track: Track, progress: number): CssValue | undefined {
  const blend = blendAt(track.gaps, track.ease(progress));
  if (blend?.share === 0) return blend.gap.from;
  if (blend?.share === 1) return blend.gap.to;
  return track.at(progress);
}
