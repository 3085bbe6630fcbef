import type { Source } from "@scrollreel/core";
import { createValue } from "../platform/value.js";
import { showDebug } from "./debug.js";
import { measure, type Placement } from "../scroll/layout.js";
import { warnOfOptions } from "./misuse.js";
import { followTargets } from "../navigation/targets.js";
import { positionOf, track } from "../scroll/tracker.js";
import { viewAt, type View } from "../scroll/view.js";

export interface Scene extends Source<View> {
  /** The view until the scene is measured, and so on a server. */
  rest: View;
  /** Follows an element until the returned function is called. */
  attach(element: HTMLElement, options: Placement): () => void;
}

/** Smoothing counts one display frame for its first step, however long the page stood still before. */
const FRAME_MS = 16;
const SETTLED_PX = 0.1;

/** `through` is how far along the scene is when it rests. */
export function createScene(through = 0.5): Scene {
  const rest: View = { in: 1, hold: 0, out: 0, through };
  const [view, setView] = createValue(rest);
  return {
    ...view,
    rest,
    attach(element, options) {
      if (process.env.NODE_ENV !== "production") warnOfOptions(options);
      let shown: number | undefined;
      let steppedAt = 0;
      const stops = [
        track({
          element,
          // The view outlives a change of options, so that an equal layout rebuilds nothing.
          measure: () => measure(element, options, view.get().layout),
          update(layout) {
            const position = layout ? positionOf(layout) : 0;
            let lag = 0;
            if (layout && options.smooth! > 0) {
              const now = performance.now();
              const elapsed = steppedAt ? now - steppedAt : FRAME_MS;
              lag = ((shown ?? position) - position) * Math.exp(-elapsed / options.smooth!);
              if (Math.abs(lag) < SETTLED_PX) lag = 0;
              steppedAt = lag && now;
            }
            shown = layout && position + lag;
            setView(layout ? viewAt(layout, shown!, position, view.get()) : rest);
            return !!lag;
          },
        }),
        followTargets(element),
      ];
      if (process.env.NODE_ENV !== "production" && options.debug) stops.push(showDebug(element, view));
      return () => stops.forEach((stop) => stop());
    },
  };
}
