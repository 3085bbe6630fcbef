import { clamp } from "../clamp.js";
import { fail } from "../errors.js";
import type { Phases } from "../phases.js";
import { planStyle, spread } from "./evaluate.js";
import type { Animation, CssValue } from "./model.js";
import { createPlan, type Plan } from "./plan.js";

function checkMixable(plan: Plan): void {
  for (const [property, tracks] of plan.tracks) {
    const segment = tracks.flatMap((track) => track.segments).find(({ mix }) => !mix);
    if (!segment) continue;
    fail(
      `${property} cannot mix "${segment.from}" with "${segment.to}". Give keyframes the same shape, or use a function.`,
    );
  }
}

/**
 * The style of an animation at a scene's phases, or at one progress from 0 to 1, which the animation's own phases
 * share equally. A phase that is left out is at rest: `in` is 1, and the others are 0.
 * It throws for a wrong animation, and for keyframes that only a browser can mix.
 */
export function styleAt(animation: Animation, progress: number | Partial<Phases>): Record<string, CssValue> {
  const plan = createPlan(animation);
  if (plan.mistake) fail(plan.mistake);
  checkMixable(plan);
  if (typeof progress === "number") return planStyle(plan, spread(plan, clamp(progress)));
  return planStyle(plan, { in: 1, hold: 0, out: 0, through: 0, ...progress });
}
