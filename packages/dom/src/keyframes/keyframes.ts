// A property as keyframes along the scroll, for a browser to run. They cover the stretch in which it has a value.
import { clamp, phasesAt, valueAt, type CssValue, type Marks, type Plan } from "@scrollreel/core/internal";
import { samplesOf } from "./sampling.js";

/** One animation is cheaper than several, but a single property of another kind would keep these off the compositor. */
export const COMPOSITED: readonly string[] = ["opacity", "transform", "translate", "scale", "rotate", "filter"];

export interface ScrollKeyframe {
  /** A scroll position. Two keyframes at one position make a jump. */
  position: number;
  value: CssValue;
  /** A CSS easing for the way to the next keyframe. Default: linear. */
  easing?: string;
}

/** The position between two keyframes at which their opacity passes a bound, if it does. */
function crossing(from: ScrollKeyframe, to: ScrollKeyframe, bound: number): ScrollKeyframe[] {
  const share = (bound - Number(from.value)) / (Number(to.value) - Number(from.value));
  const position = from.position + (to.position - from.position) * share;
  return share > 0 && share < 1 ? [{ position, value: bound }] : [];
}

/** A browser clamps each keyframe and then mixes, so that -1 to 1 would show from the start. This clamps the mix. */
function clampOpacity(keyframes: readonly ScrollKeyframe[]): ScrollKeyframe[] {
  const clamped = keyframes.flatMap((keyframe, index) => {
    const next = keyframes[index + 1] ?? keyframe;
    const value = typeof keyframe.value === "number" ? clamp(keyframe.value) : keyframe.value;
    return [{ ...keyframe, value }, ...crossing(keyframe, next, 0), ...crossing(keyframe, next, 1)];
  });
  return clamped.sort((a, b) => a.position - b.position);
}

/** A browser styles every keyframe of every element as a page wakes, so a run of one value keeps only its ends. */
export function dropRepeats(keyframes: readonly ScrollKeyframe[]): ScrollKeyframe[] {
  return keyframes.filter(
    ({ value }, index) => keyframes[index - 1]?.value !== value || keyframes[index + 1]?.value !== value,
  );
}

/** Keyframes of values that we mix and compose ourselves, in rising order, after the position `after`. */
export function keyframesOf(plan: Plan, property: string, marks: Marks, after = -Infinity): ScrollKeyframe[] {
  const keyframes: ScrollKeyframe[] = [];
  for (const { position, source } of samplesOf(plan.tracks.get(property) ?? [], marks)) {
    const value = valueAt(plan, property, phasesAt(source, marks));
    if (position > after && value !== undefined) keyframes.push({ position, value });
  }
  return dropRepeats(property === "opacity" ? clampOpacity(keyframes) : keyframes);
}
