import type { Phases } from "@scrollreel/core";
import { keepEntrance, memo, planStyle, spread, writtenValue, type Moment, type Plan } from "@scrollreel/core/internal";
import type { View } from "../scroll/view.js";
import type { Drive } from "./drive.js";
import type { Drawn } from "./inline.js";

/** Where an animation stands when its scene is in a view. */
export function momentOf(plan: Plan, { phase, played }: Drive, view: View): Moment {
  if (phase) return spread(plan, view[phase]);
  // Far from the viewport, content rests in its page, where search and screen readers find it.
  const far = view.near === false;
  if (played) return keepEntrance(plan, far ? { ...view, out: 0 } : view);
  return far ? { ...view, in: 1, out: 0 } : view;
}

function drawFirstFrame(plan: Plan, drive: Drive): Drawn {
  const { rest } = drive.scene;
  const { pathLength: _, ...style } = planStyle(plan, momentOf(plan, drive, rest ?? drive.scene.get()), writtenValue);
  if (drive.scene.own && style.position) delete style.top;
  return rest && style.position === "fixed" ? { ...style, position: "absolute" } : style;
}

const firstFrames = /* #__PURE__ */ new WeakMap<Phases, WeakMap<Plan, Drawn>>();

/** The style that React draws, so that a server can too. It needs no browser. Siblings in one scene share it. */
export function firstFrame(plan: Plan, drive: Drive): Drawn {
  const { rest } = drive.scene;
  if (!rest || plan.live || drive.phase || drive.played) return drawFirstFrame(plan, drive);
  const byPlan = memo(firstFrames, rest, () => new WeakMap<Plan, Drawn>());
  return memo(byPlan, plan, () => drawFirstFrame(plan, drive));
}
