// What measuring finds out about a scene, and the state that this gives at a scroll position.
import type { Phases } from "@scrollreel/core";
import { clamp, phasesAt, type Marks } from "@scrollreel/core/internal";
import type { Point, ScrollAxis, Size } from "./scroller.js";

/** All that scrolling needs to know of a scene, as it was last measured. Lengths are the scroller's pixels. */
export interface Layout extends ScrollAxis {
  /** The scroller is an element of the page, not the viewport. */
  inner: boolean;
  /** How much of the scroller a fixed header covers. */
  inset: number;
  /** The size of the rest of the scroller, and where in the scroller that starts. */
  port: Size;
  portAt: Point;
  /** The port's length along the axis. */
  screen: number;
  /** The scroller's pixels in one of the scene's, which CSS `zoom` makes differ. */
  zoom: number;
  /** Scroll positions. */
  marks: Marks;
  /** The scroll position at which the scene's leading edge meets the port's. */
  top: number;
  length: number;
  /** It is a page, and as wide as the port. */
  fillsWidth: boolean;
  /** How much of `top` is the element's own margin or offset, where those may be animated. Otherwise 0. */
  ownShift: number;
  /** What pins are placed against within an inner scroller, and where that is in the scroller's content. */
  frame: HTMLElement;
  frameAt: Point;
  /** The browser can run animations on this scroller's timeline. */
  native: boolean;
}

/** The marks of a scene of some length that starts to enter at one position and has left at another. */
export function marksBetween(enters: number, leaves: number, length: number): Marks {
  const outEnd = Math.max(enters, leaves);
  const whollyIn = clamp(enters + length, enters, outEnd);
  const firstOut = clamp(outEnd - length, enters, outEnd);
  // For a scene longer than the screen the two come in the other order.
  const outStart = Math.max(whollyIn, firstOut);
  const inEnd = Math.min(whollyIn, firstOut);
  // A scene that is one screen long but for rounding has no hold.
  if (outStart - inEnd < 1) return { inStart: enters, inEnd: firstOut, outStart: firstOut, outEnd };
  return { inStart: enters, inEnd, outStart, outEnd };
}

export function mapMarks({ inStart, inEnd, outStart, outEnd }: Marks, map: (mark: number) => number): Marks {
  return { inStart: map(inStart), inEnd: map(inEnd), outStart: map(outStart), outEnd: map(outEnd) };
}

type Side = "before" | "within" | "after";

/** A scene as it stands. A slide, or a scene that has not been measured, has its phases only. */
export interface SceneState extends Phases {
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

/** `margin` is how many pixels the scene may be from where the layout has it. */
export function isNear({ marks, screen, top, length }: Layout, position: number, margin = 0): boolean {
  const reach = screen * NEAR_SCREENS + margin;
  // Offsets may end the phases while the scene is still in sight.
  const from = Math.min(marks.inStart, top - screen);
  const to = Math.max(marks.outEnd, top + length);
  return position > from - reach && position < to + reach;
}

/** Returns `previous` itself if it still holds. `shown` is the position after smoothing. */
export function stateAt(layout: Layout, shown: number, position = shown, previous?: SceneState): SceneState {
  const near = isNear(layout, shown);
  const at = near ? settleOnMark(shown, layout.marks) : shown;
  const side = sideAt(at, layout.marks);
  const comparable = previous?.layout === layout && previous.side === side && previous.near === near;
  if (comparable && side !== "within") return previous;
  const state = { ...phasesAt(at, layout.marks), layout, near, side, position };
  return comparable && previous.position === position && previous.through === state.through ? previous : state;
}
