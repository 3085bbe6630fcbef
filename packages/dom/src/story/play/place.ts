// Follows where an element would be without its entrance, by an ancestor that the entrance does not move.
import { lineage } from "../../scroll/ancestors.js";
import { findScroller } from "../../scroll/find-scroller.js";
import { toPixels } from "../../scroll/offsets.js";
import type { Offset } from "../../scroll/options.js";
import { inLayoutPlaces } from "../../scroll/override.js";
import { isViewport, roomOf, type Point } from "../../scroll/scroller.js";

export interface Place {
  isOnScreen(): boolean;
  /** Whether its top has passed a line, or no scrolling can bring it there. */
  hasReached(line: Offset): boolean;
}

/** Scroll positions are rounded, so this close is there. */
const SLACK_PX = 1.5;

const isDisplayed = (element: Element): boolean => element.getClientRects().length > 0;

/** Where an element's content starts on the screen. */
function originOf(element: Element): Point {
  const { x, y } = element.getBoundingClientRect();
  return isViewport(element) ? { x, y } : { x: x - element.scrollLeft, y: y - element.scrollTop };
}

/** `box` is where the element is now, with no entrance on it. */
export function notePlace(element: Element, box: DOMRectReadOnly): Place {
  const anchor = lineage(element).slice(1).find(isDisplayed) ?? element;
  const scroller = inLayoutPlaces([], () => findScroller(anchor, false));
  const isFixed = lineage(element).some((each) => getComputedStyle(each).position === "fixed");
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
      const isAtEnd = scroller.scrollTop > roomOf(scroller, false) - SLACK_PX;
      return isFixed || isAtEnd || isStuck(y) || y - portTop() <= toPixels(line, element, scroller.clientHeight);
    },
  };
}
