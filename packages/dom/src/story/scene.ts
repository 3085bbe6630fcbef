import type { Source } from "@scrollreel/core";
import { followTargets } from "../navigation/targets.js";
import { createValue } from "../platform/value.js";
import type { Layout, Placement } from "../scroll/layout.js";
import { measure } from "../scroll/measure.js";
import { createSmoother } from "../scroll/smoothing.js";
import { positionOf, track } from "../scroll/tracker.js";
import { viewAt, type View } from "../scroll/view.js";
import { showDebug } from "./debug.js";
import { createPageSkipper } from "./distant-pages.js";
import { warnOfOptions } from "./misuse.js";

export interface Scene extends Source<View> {
  /** The view until the scene is measured, and so on a server. */
  rest: View;
  /** Follows an element until the returned function is called. */
  attach(element: Element, options: Placement): () => void;
}

/** `through` is how far along the scene is when it rests. */
export function createScene(through = 0.5): Scene {
  const rest: View = { in: 1, hold: 0, out: 0, through };
  const [view, setView] = createValue(rest);

  function attach(element: Element, options: Placement): () => void {
    if (process.env.NODE_ENV !== "production") warnOfOptions(options);
    const { smooth = 0 } = options;
    const smoother = smooth > 0 ? createSmoother(smooth) : undefined;
    const skipper = options.frame && createPageSkipper(element);

    function update(layout: Layout | undefined): boolean {
      if (!layout) {
        smoother?.reset();
        skipper?.follow(undefined);
        setView(rest);
        return false;
      }
      const position = positionOf(layout);
      const shown = smoother ? smoother.step(position) : position;
      skipper?.follow(layout, shown, position);
      setView(viewAt(layout, shown, position, view.get()));
      return shown !== position;
    }

    // The view outlives a change of options, so that an equal layout rebuilds nothing.
    const stops = [
      track({ element, measure: () => measure(element, options, view.get()), update }),
      followTargets(element),
    ];
    if (skipper) stops.push(skipper.stop);
    if (process.env.NODE_ENV !== "production" && options.debug) stops.push(showDebug(element, view));
    return () => {
      for (const stop of stops) stop();
    };
  }

  return { ...view, rest, attach };
}
