import type { Marks } from "@scrollreel/core/internal";
import type { SceneOptions } from "./options.js";
import type { Point, ScrollAxis, Size } from "./scroller.js";

export interface Placement extends SceneOptions {
  /** The story's element, for a page. */
  frame?: { readonly current: HTMLElement | null };
}

/** All that scrolling needs to know of a scene, read once after each change of layout. Lengths are the scroller's pixels. */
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

/** Rectangles are single-precision numbers, so one place reads a little differently at each scroll position. */
const NOISE_PX = 0.05;

function sameValue(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) < NOISE_PX;
  if (!isRecord(a) || !isRecord(b)) return a === b;
  return Object.keys(a).every((key) => sameValue(a[key], b[key]));
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return value?.constructor === Object;
}

export function sameLayout(a: Layout, b: Layout): boolean {
  return a.zoom === b.zoom && sameValue(a, b);
}
