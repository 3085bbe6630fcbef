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
/** Browsers round scroll positions, some to whole CSS pixels, so this close to a mark is on it. */
const ON_MARK_PX = 0.55;

function sideAt(position: number, marks: Marks): Side {
  if (position < marks.inStart) return "before";
  return position < marks.outEnd ? "within" : "after";
}

function settleOnMark(position: number, { inStart, inEnd, outStart, outEnd }: Marks): number {
  return [inEnd, outStart, inStart, outEnd].find((mark) => Math.abs(mark - position) < ON_MARK_PX) ?? position;
}

function isNear({ marks, screen, top, length }: Layout, position: number): boolean {
  const reach = screen * NEAR_SCREENS;
  // Offsets may end the phases while the scene is still in sight.
  const from = Math.min(marks.inStart, top - screen);
  const to = Math.max(marks.outEnd, top + length);
  return position > from - reach && position < to + reach;
}

/** Returns `previous` itself if it still holds. `shown` is the position after smoothing. */
export function viewAt(layout: Layout, shown: number, position = shown, previous?: View): View {
  const near = isNear(layout, shown);
  const at = near ? settleOnMark(shown, layout.marks) : shown;
  const side = sideAt(at, layout.marks);
  const comparable = previous?.layout === layout && previous.side === side && previous.near === near;
  if (comparable && side !== "within") return previous;
  const view = { ...phasesAt(at, layout.marks), layout, near, side, position };
  return comparable && previous.position === position && previous.through === view.through ? previous : view;
}
