// Tells when an element comes into view. It goes by the element's place in the layout, since the first frame of an
// entrance may put it far away or clip it to nothing, where an IntersectionObserver would never see it.
import type { Source } from "@scrollreel/core";
import { scheduleWrite, unschedule } from "../../platform/frame-loop.js";
import { listen } from "../../platform/listen.js";
import { observeIntersection } from "../../platform/observers.js";
import type { Layout } from "../../scroll/layout.js";
import { toPixels } from "../../scroll/offsets.js";
import type { Offset } from "../../scroll/options.js";
import type { View } from "../../scroll/view.js";

/** "arriving" is on screen, but short of the line at which it sets off. */
export type Sight = "away" | "arriving" | "arrived";

/** Scroll positions are rounded, so this close to the end is at the end. */
const SLACK_PX = 1.5;

function isAtEnd({ scroller, horizontal }: Layout, position: number): boolean {
  const room = horizontal ? scroller.scrollWidth - scroller.clientWidth : scroller.scrollHeight - scroller.clientHeight;
  return position > room - SLACK_PX;
}

/** Calls `report` once the element has been measured, and whenever its sight may have changed. */
export function watchSight(
  element: Element,
  scene: Source<View>,
  start: Offset,
  report: (sight: Sight) => void,
): () => void {
  let line: { layout: Layout; position: number } | undefined;
  let unobserve: (() => void) | undefined;

  function sightAt({ side, through, position = 0 }: View, layout: Layout): Sight {
    if (side !== "within" || through === 0) return "away";
    if (line?.layout !== layout) {
      line = { layout, position: layout.marks.inStart + layout.screen - toPixels(start, element, layout.screen) };
    }
    // What is at the foot of the page may never reach the line.
    return position >= line.position || isAtEnd(layout, position) ? "arrived" : "arriving";
  }

  function follow(): void {
    const view = scene.get();
    unobserve?.();
    unobserve = undefined;
    if (view.layout) return report(sightAt(view, view.layout));
    // It is hidden, or else fixed, as in a dialog, where no scroll position stands for it.
    unobserve = observeIntersection(element, () => report(element.getClientRects().length > 0 ? "arrived" : "away"));
  }

  // A scene that turns out to have no layout does not say so.
  scheduleWrite(follow);
  const unsubscribe = scene.subscribe(follow);
  // Focus must not rest on something that waits unseen.
  const unlisten = listen(element, "focusin", () => report("arrived"));
  return () => {
    unschedule(follow);
    unsubscribe();
    unlisten();
    unobserve?.();
  };
}
