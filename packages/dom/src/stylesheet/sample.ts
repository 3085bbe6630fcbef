// Chooses how a property's keyframes are made.
import { phasesAt, phaseSpan, valueAt, type Marks, type Plan, type Track } from "@scrollreel/core/internal";
import { easedKeyframesOf } from "../keyframes/eased-keyframes.js";
import { dropRepeats, keyframesOf, type ScrollKeyframe } from "../keyframes/keyframes.js";
import { samplesOf } from "../keyframes/sampling.js";
import { cssCannotMix } from "./entrance.js";

/** What CSS cannot mix moves in this many steps, so it is never off by more than 0.25% of its way. */
const STEPS = 200;

function stepsOf({ phase, range, moves }: Track, marks: Marks): number[] {
  if (!moves) return [];
  const [first, last] = phaseSpan(marks, phase);
  const shareAt = (step: number): number => range[0] + ((range[1] - range[0]) * step) / STEPS;
  return Array.from({ length: STEPS }, (_, step) => first + (last - first) * shareAt(step));
}

/** Values that we mix ourselves, so close together that the browser need not mix between them. */
export function steppedKeyframesOf(plan: Plan, property: string, marks: Marks, after = -Infinity): ScrollKeyframe[] {
  const tracks = plan.tracks.get(property) ?? [];
  const steps = tracks.flatMap((track) => stepsOf(track, marks)).map((position) => ({ position, source: position }));
  const samples = [...samplesOf(tracks, marks), ...steps].sort((a, b) => a.position - b.position);
  const keyframes: ScrollKeyframe[] = [];
  for (const { position, source } of samples) {
    const value = valueAt(plan, property, phasesAt(source, marks));
    const isNew = position > (keyframes.at(-1)?.position ?? after);
    if (isNew && value !== undefined) keyframes.push({ position, value });
  }
  return dropRepeats(keyframes);
}

/** A property's keyframes after a position, in rising order. */
export function sample(plan: Plan, property: string, marks: Marks, after?: number): ScrollKeyframe[] {
  const tracks = plan.tracks.get(property) ?? [];
  if (tracks.every((track) => track.exact)) return keyframesOf(plan, property, marks, after);
  if (tracks.some(cssCannotMix)) return steppedKeyframesOf(plan, property, marks, after);
  return easedKeyframesOf(plan, property, marks, after);
}
