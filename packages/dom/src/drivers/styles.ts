import type { PhaseName } from "@scrollreel/core";
import { memo, planStyle, spread, type CssValue, type Plan } from "@scrollreel/core/internal";
import type { View } from "../scroll/view.js";

export type Values = Readonly<Record<string, CssValue | undefined>>;

const shared = /* #__PURE__ */ new WeakMap<View, WeakMap<Plan, Values>>();

/** A plan's style in a view, or at one phase of it. Siblings with one plan share the work. */
export function styleIn(plan: Plan, view: View, phase?: PhaseName): Values {
  if (phase) return planStyle(plan, spread(plan, view[phase]));
  // Far from the viewport, content rests in its page, where search and screen readers find it.
  const compute = (): Values => planStyle(plan, view.near === false ? { ...view, in: 1, out: 0 } : view);
  return memo(
    memo(shared, view, () => new WeakMap()),
    plan,
    compute,
  );
}
