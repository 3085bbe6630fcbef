import type { Frame, Painter } from "./frame.js";
import { isPinned } from "./pins/painter.js";
import type { Writer } from "./writer.js";

/** Of two pins that cross-fade, the more opaque one takes the pointer. */
const PIN_OPACITY = 0.5;
const BARELY_VISIBLE = 0.05;

/** Pins, and captions that take turns during a hold, lie on top of one another. */
function mayCoverOthers({ plan, drive }: Frame): boolean {
  const fades = plan.tracks.get("opacity")?.filter((track) => track.moves) ?? [];
  if (fades.length === 0) return false;
  if (plan.tracks.has("position") || drive.phase) return true;
  return fades.some(({ phase }) => phase === "hold" || phase === "through");
}

function isFadedOut(frame: Frame): boolean {
  const opacity = Number(frame.properties.get("opacity")?.value ?? 1);
  return opacity < (isPinned(frame) ? PIN_OPACITY : BARELY_VISIBLE) && mayCoverOthers(frame);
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
