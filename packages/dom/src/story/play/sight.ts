// Tells when an element comes into view. While it is away, its entrance neither moves nor clips it, so the browser can
// say when it shows. From then on the first frame may put it anywhere, and it is followed by its place.
import { scheduleRead, unschedule } from "../../platform/frame-loop.js";
import { listen } from "../../platform/listen.js";
import type { Offset } from "../../scroll/options.js";
import { watchIntersection } from "./intersections.js";
import { notePlace, type Place } from "./place.js";

/** "arriving" is on screen, but short of the line at which it sets off. */
export type Sight = "away" | "arriving" | "arrived";

export interface SightOptions {
  /** Default: the viewport's bottom. */
  start?: Offset;
  /** Whether leaving again is of no interest. */
  once: boolean;
}

/** Calls `report` with the first sight, and after each change. */
export function watchSight(
  element: Element,
  { start, once }: SightOptions,
  report: (sight: Sight) => void,
): () => void {
  let sight: Sight | undefined;
  let place: Place | undefined;
  let inView = false;
  let unlistenToScroll: (() => void) | undefined;

  function sightNow(): Sight {
    if (!inView && !place?.isOnScreen()) return "away";
    if (sight === "arrived" || start === undefined) return "arrived";
    return place?.hasReached(start) ? "arrived" : "arriving";
  }

  function stopFollowing(): void {
    unlistenToScroll?.();
    unlistenToScroll = undefined;
    unschedule(look);
  }

  function see(next: Sight): void {
    const isUnsettled = next === "arriving" || (next === "arrived" && !inView && !once);
    if (isUnsettled) unlistenToScroll ??= listenToScroll();
    else stopFollowing();
    if (next === "away") place = undefined;
    if (next === "arrived" && once) unobserve();
    if (next === sight) return;
    sight = next;
    report(next);
  }

  function look(): void {
    see(sightNow());
  }

  // Captured, since the scroll events of inner scrollers do not bubble.
  function listenToScroll(): () => void {
    const view = element.ownerDocument.defaultView ?? window;
    return listen(view, "scroll resize", () => scheduleRead(look), { capture: true, passive: true });
  }

  const unobserve = watchIntersection(element, (isInView, box) => {
    inView = isInView;
    const needsPlace = start !== undefined || !once;
    if (inView && needsPlace) place ??= notePlace(element, box);
    look();
  });
  // Focus must not rest on something that waits unseen.
  const unlistenToFocus = listen(element, "focusin", () => see("arrived"));
  return () => {
    unobserve();
    unlistenToFocus();
    stopFollowing();
  };
}
