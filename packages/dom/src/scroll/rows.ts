// The rows of tracks, by which measuring finds a track without every page having to load that code.
import type { Layout } from "./layout.js";
import type { SceneOptions } from "./options.js";

export interface Track {
  /** The layout of a scene that travels with the row, on the scroller that moves the row. */
  layoutOf(element: Element, options: SceneOptions): Layout | undefined;
  /** The scroll position at which an element is nearest to the middle of the track, if the row travels. */
  positionOf(element: Element): number | undefined;
}

export const trackRows: WeakMap<Element, Track> = /* #__PURE__ */ new WeakMap();

/** The nearest track among ancestors, unless a scroller lies within it and so is nearer. */
export function trackAround(ancestors: readonly Element[], scroller: Element): Track | undefined {
  for (const ancestor of ancestors) {
    if (ancestor === scroller) break;
    if (trackRows.has(ancestor)) return trackRows.get(ancestor);
  }
  return undefined;
}
