import type { PhaseName } from "@scrollreel/core";
import type { Plan } from "@scrollreel/core/internal";
import type { Frame, Painter } from "./frame.js";
import { isPinned } from "./pins/painter.js";
import type { Writer } from "./writer.js";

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

function isFadedOut(frame: Frame): boolean {
  const opacity = Number(frame.properties.get("opacity")?.value ?? 1);
  // An easing may overshoot below 0.
  return Math.max(opacity, 0) < pointerThreshold(frame.plan, isPinned(frame), frame.drive.phase);
}

/** Lets clicks through an element that has faded, to the one that shows. */
export function pointerPainter(writer: Writer): Painter {
  return {
    paint(frame) {
      if (frame.properties.has("pointerEvents")) return;
      writer.writeBeneath("pointerEvents", isFadedOut(frame) ? "none" : undefined);
    },
  };
}
