import type { PhaseName } from "@scrollreel/core";
import type { Plan } from "@scrollreel/core/internal";

/** Of two pins that cross-fade, the more opaque one takes the pointer. */
const PIN_OPACITY = 0.5;
const BARELY_VISIBLE = 0.05;

/** Pins, and captions that take turns during a hold, lie on top of one another. */
function mayCoverOthers(plan: Plan, drivenBy: PhaseName | undefined): boolean {
  const fades = plan.tracks.get("opacity")?.filter((track) => track.moves) ?? [];
  if (fades.length === 0) return false;
  if (plan.tracks.has("position") || drivenBy) return true;
  return fades.some(({ phase }) => phase === "hold" || phase === "through");
}

/** The opacity below which an element lets clicks through. It is 0 for one that covers nothing. */
export function pointerThreshold(plan: Plan, pinned: boolean, drivenBy: PhaseName | undefined): number {
  if (!mayCoverOthers(plan, drivenBy)) return 0;
  return pinned ? PIN_OPACITY : BARELY_VISIBLE;
}
