import { clamp } from "../clamp.js";
import type { Phases } from "../phases.js";
import type { Animation, CssValue } from "./model.js";
import { createPlan, planStyle, spread } from "./plan.js";

/**
 * The style of an animation at a scene's phases, or at one progress from 0 to 1, which the animation's own phases
 * share equally. A phase that is left out is at rest: `in` is 1, and the others are 0.
 */
export function styleAt(animation: Animation, progress: number | Partial<Phases>): Record<string, CssValue> {
  const plan = createPlan(animation);
  return planStyle(
    plan,
    typeof progress === "number" ? spread(plan, clamp(progress)) : { in: 1, hold: 0, out: 0, through: 0, ...progress },
  );
}
