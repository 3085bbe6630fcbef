import type { Phases } from "@scrollreel/core";
import { phasesAt, type Marks } from "@scrollreel/core/internal";
import type { Layout } from "./layout.js";

export type Side = "before" | "within" | "after";

/** A scene as it stands. A slide, or a scene that has not been measured, has its phases only. */
export interface View extends Phases {
  layout?: Layout;
  /** Close enough to the viewport for its animations to be live. */
  near?: boolean;
  /** Where the reader is: before the scene enters, within its phases, or after it has left. */
  side?: Side;
  /** The scroller's position in pixels, never smoothed. Current only while `side` is "within". */
  position?: number;
}

/** Screens on either side of its phases in which a scene is live, so that it is ready if the main thread stalls. */
const NEAR_SCREENS = 0.5;

function sideAt(position: number, marks: Marks): Side {
  if (position < marks.inStart) return "before";
  return position < marks.outEnd ? "within" : "after";
}

/** Returns `previous` itself if it still holds. `shown` is the position after smoothing. */
export function viewAt(layout: Layout, shown: number, position = shown, previous?: View): View {
  const { marks, screen, top, length } = layout;
  const reach = screen * NEAR_SCREENS;
  // Offsets may end the phases while the scene is still in sight.
  const near =
    shown > Math.min(marks.inStart, top - screen) - reach && shown < Math.max(marks.outEnd, top + length) + reach;
  const side = sideAt(shown, marks);
  if (side !== "within" && previous?.layout === layout && previous.side === side && previous.near === near)
    return previous;
  const view = { ...phasesAt(shown, marks), layout, near, side, position };
  const still = previous?.layout === layout && previous.position === position && previous.through === view.through;
  return still ? previous : view;
}
