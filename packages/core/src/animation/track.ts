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
export interface Segment {
  from: CssValue;
  to: CssValue;
  /** Absent where the two cannot be mixed as text. */
  mix?: Mix;
}

/** A place in a segment. An easing that overshoots gives shares below 0 and above 1. */
export interface Blend {
  segment: Segment;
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
  segments: readonly Segment[];
  /** False for a constant. */
  moves: boolean;
  /** Whether a function of the user's takes part, so that nothing can be worked out ahead. */
  live: boolean;
  /** Whether `at` is known to give what CSS would. */
  exact: boolean;
  /** The value at a progress through the range. What cannot be mixed as text changes halfway. */
  at(progress: number): CssValue | undefined;
}

function segmentsBetween(property: string, [first, ...others]: Keyframes): Segment[] {
  const segments: Segment[] = [];
  let from = first;
  for (const to of others) {
    segments.push({ from, to, mix: mix(property, from, to) });
    from = to;
  }
  return segments;
}

/** Where an eased progress lies among keyframes. Past either end, the outer segment is extended. */
export function blendAt(segments: readonly Segment[], eased: number): Blend | undefined {
  const place = eased * segments.length;
  const index = clamp(Math.floor(place), 0, segments.length - 1);
  const segment = segments[index];
  return segment && { segment, share: place - index };
}

function valueOfBlend({ segment, share }: Blend): CssValue {
  if (segment.mix) return segment.mix(share);
  return share < 0.5 ? segment.from : segment.to;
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
    return { ...common, segments: [], moves: true, live: true, exact: true, at: (progress) => call(ease(progress)) };
  }
  const segments = segmentsBetween(property, value);
  return {
    ...common,
    segments,
    moves: segments.length > 0,
    live: hasOwnEasing,
    exact: segments.every((segment) => segment.mix && mixesLikeCss(property, segment.from, segment.to)),
    at(progress) {
      const blend = blendAt(segments, ease(progress));
      return blend ? valueOfBlend(blend) : value[0];
    },
  };
}

/** Like `track.at`, but at a keyframe it is that keyframe as written, which is right however it would be mixed. */
export function writtenValue(track: Track, progress: number): CssValue | undefined {
  const blend = blendAt(track.segments, track.ease(progress));
  if (blend?.share === 0) return blend.segment.from;
  if (blend?.share === 1) return blend.segment.to;
  return track.at(progress);
}
