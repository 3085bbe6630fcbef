// For an entrance with a `start` line, or one that plays again. Once it is in view, its first frame may put the element
// anywhere. So its place is followed by an ancestor that the entrance does not move. This loads on demand.
import {
  combine,
  findScroller,
  inclusiveAncestors,
  isDisplayed,
  isViewport,
  listen,
  maxScroll,
  measurePass,
  scheduleRead,
  toPixels,
  unschedule,
  windowOf,
  type Cleanup,
  type Offset,
  type PlaySettings,
  type Point,
  type Sight,
  type WatchIntersection,
} from "./engine.js";

interface RestingBox {
  isOnScreen(): boolean;
  /** Whether its top has passed a line, or no scrolling can bring it there. */
  hasReached(line: Offset): boolean;
}

/** Scroll positions are rounded, so this close is there. */
const SLACK_PX = 1.5;

/** Where an element's content starts on the screen. */
function originOf(element: Element): Point {
  const { x, y } = element.getBoundingClientRect();
  return isViewport(element) ? { x, y } : { x: x - element.scrollLeft, y: y - element.scrollTop };
}

/** `box` is where the element is now, with no entrance on it. */
function trackRestingBox(element: Element, box: DOMRectReadOnly): RestingBox {
  const anchor = inclusiveAncestors(element).slice(1).find(isDisplayed) ?? element;
  const scroller = measurePass([], () => findScroller(anchor, false));
  const isFixed = inclusiveAncestors(element).some((each) => getComputedStyle(each).position === "fixed");
  const firstOrigin = originOf(anchor);
  let last = { top: box.y, scrolled: scroller.scrollTop };

  function corner(): Point {
    const origin = originOf(anchor);
    return { x: box.x + origin.x - firstOrigin.x, y: box.y + origin.y - firstOrigin.y };
  }

  function portTop(): number {
    return isViewport(scroller) ? 0 : scroller.getBoundingClientRect().top;
  }

  /** As in a page that holds. */
  function isStuck(top: number): boolean {
    const scrolled = scroller.scrollTop;
    if (Math.abs(scrolled - last.scrolled) < SLACK_PX) return false;
    const stuck = Math.abs(top - last.top) < SLACK_PX / 2;
    last = { top, scrolled };
    return stuck;
  }

  return {
    isOnScreen() {
      const { x, y } = corner();
      const top = y - portTop();
      const across = x < element.ownerDocument.documentElement.clientWidth && x + box.width > 0;
      return isDisplayed(element) && across && top < scroller.clientHeight && top + box.height > 0;
    },
    hasReached(line) {
      const { y } = corner();
      const isAtEnd = scroller.scrollTop > maxScroll(scroller, false) - SLACK_PX;
      return isFixed || isAtEnd || isStuck(y) || y - portTop() <= toPixels(line, element, scroller.clientHeight);
    },
  };
}

/** Calls `report` with the first sight, and after each change. */
export function followSight(
  element: Element,
  { start, once }: PlaySettings,
  watchIntersection: WatchIntersection,
  report: (sight: Sight) => void,
): Cleanup {
  let sight: Sight | undefined;
  let restingBox: RestingBox | undefined;
  let inView = false;
  let unlistenToScroll: (() => void) | undefined;

  function sightNow(): Sight {
    if (!inView && !restingBox?.isOnScreen()) return "away";
    if (sight === "arrived" || start === undefined) return "arrived";
    return restingBox?.hasReached(start) ? "arrived" : "arriving";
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
    if (next === "away") restingBox = undefined;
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
    return listen(windowOf(element), "scroll resize", () => scheduleRead(look), { capture: true, passive: true });
  }

  const unobserve = watchIntersection(element, (isInView, box) => {
    inView = isInView;
    if (inView) restingBox ??= trackRestingBox(element, box);
    look();
  });
  // Focus must not rest on something that waits unseen.
  const unlistenToFocus = listen(element, "focusin", () => see("arrived"));
  return combine(unobserve, unlistenToFocus, stopFollowing);
}
