// The browser tells when an element comes into view by its box as painted. So until then, an entrance hides its
// element instead of moving or clipping it.
import type { CssValue, Plan } from "@scrollreel/core/internal";

const DISPLACING: readonly string[] = [
  "transform",
  "translate",
  "scale",
  "rotate",
  "clipPath",
  "left",
  "top",
  "right",
  "bottom",
];

/** The properties with which a plan's entrance displaces its element. */
function displacedBy(plan: Plan): string[] {
  const entersWith = (property: string): boolean =>
    plan.tracks.get(property)?.some((track) => track.phase === "in" && track.moves) ?? false;
  return DISPLACING.filter(entersWith);
}

/** The values that stand in for a plan's own while its element is unseen. */
export function unseenStyle(plan: Plan): Map<string, CssValue | undefined> {
  const style = new Map<string, CssValue | undefined>();
  for (const property of displacedBy(plan)) style.set(property, undefined);
  if (style.size > 0) style.set("opacity", 0);
  return style;
}
