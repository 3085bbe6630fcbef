import type { Phases } from "@scrollreel/core";
import { phasesAt } from "@scrollreel/core/internal";
import type { Layout } from "./layout.js";

/** A scene as it stands. A slide, or a scene that has not been measured, has its phases only. */
export interface View extends Phases {
  layout?: Layout;
  /** Close enough to the viewport for its animations to be live. */
  near?: boolean;
  /** -1 before the scene enters, 1 once it has left, and 0 between. */
  side?: number;
  /** The scroller's position in pixels, never smoothed. Current only while `side` is 0. */
  position?: number;
}

/** Screens on either side of its phases in which a scene is live, so that it is ready if the main thread stalls. */
const NEAR_SCREENS = 0.5;

/** Returns `previous` itself if it still holds. `shown` is the position after smoothing. */
export function viewAt(layout: Layout, shown: number, position = shown, previous?: View): View {
  const { marks, screen, top, length } = layout;
  const reach = screen * NEAR_SCREENS;
  // Offsets may end the phases while the scene is still in sight.
  const near = shown > Math.min(marks[0], top - screen) - reach && shown < Math.max(marks[3], top + length) + reach;
  const side = shown < marks[0] ? -1 : +(shown >= marks[3]);
  if (side && previous?.layout === layout && previous.side === side && previous.near === near) return previous;
  const view = { ...phasesAt(shown, marks), layout, near, side, position };
  const still = previous?.layout === layout && previous.position === position && previous.through === view.through;
  return still ? previous : view;
}
