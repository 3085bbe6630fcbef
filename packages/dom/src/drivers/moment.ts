import {
  keepEntrance,
  planStyle,
  spread,
  writtenValue,
  type CssValue,
  type Moment,
  type Plan,
} from "@scrollreel/core/internal";
import type { View } from "../scroll/view.js";
import type { Drive } from "./drive.js";

/** Where an animation stands when its scene is in a view. */
export function momentOf(plan: Plan, { phase, played }: Drive, view: View): Moment {
  if (phase) return spread(plan, view[phase]);
  // Far from the viewport, content rests in its page, where search and screen readers find it.
  const far = view.near === false;
  if (played) return keepEntrance(plan, far ? { ...view, out: 0 } : view);
  return far ? { ...view, in: 1, out: 0 } : view;
}

/** The style that React draws, so that a server can too. It needs no browser. */
export function firstFrame(plan: Plan, drive: Drive): Record<string, CssValue> {
  const { rest } = drive.scene;
  const { pathLength: _, ...style } = planStyle(plan, momentOf(plan, drive, rest ?? drive.scene.get()), writtenValue);
  if (drive.scene.own && style.position) delete style.top;
  return rest && style.position === "fixed" ? { ...style, position: "absolute" } : style;
}
