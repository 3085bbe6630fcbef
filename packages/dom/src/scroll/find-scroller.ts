import { lineage } from "./ancestors.js";
import { scrollSign } from "./direction.js";
import { oncePerPass } from "./pass.js";
import { layoutRoom } from "./room.js";
import { roomOf, viewportOf } from "./scroller.js";

/** Whether an element's `overflow` is its own. The root's goes to the viewport, and so does the body's by default. */
export function ownsOverflow(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  if (element === documentElement) return false;
  return element !== body || getComputedStyle(documentElement).overflow !== "visible";
}

const overflowOf = /* #__PURE__ */ oncePerPass((element) => {
  const { overflowX, overflowY } = getComputedStyle(element);
  return { x: overflowX, y: overflowY };
});

/** Whether the reader may scroll an element. The one in use may also be hidden, as it is while a dialog is open. */
function allowsScrolling(element: Element, horizontal: boolean, inUse: boolean): boolean {
  const overflow = horizontal ? overflowOf(element).x : overflowOf(element).y;
  return overflow === "auto" || overflow === "scroll" || (inUse && overflow === "hidden");
}

function roomWithin(scroller: Element, horizontal: boolean): number {
  if (roomOf(scroller, horizontal) <= 0) return 0;
  return layoutRoom({ scroller, horizontal, sign: scrollSign(scroller, horizontal) });
}

/**
 * The element that scrolls on an axis: the one named, else the nearest from `start` outward, else the viewport's.
 * `previous` is what the last search found.
 */
export function findScroller(
  start: Element,
  horizontal: boolean,
  named?: Element | Window,
  previous?: Element,
): Element {
  const viewport = viewportOf(start.ownerDocument);
  const lengthOf = (element: Element): number => (horizontal ? element.clientWidth : element.clientHeight);

  function scrolls(element: Element): boolean {
    const inUse = element === previous;
    const eligible = named ? element === named : allowsScrolling(element, horizontal, inUse);
    if (!eligible || !ownsOverflow(element)) return false;
    const screen = lengthOf(viewport);
    const fits = lengthOf(element) <= screen;
    // A true scroller has no room left once a story of one page is fitted to it.
    if (fits && (named || inUse)) return true;
    // `overflow-x: hidden` on a wrapper of automatic height computes to `overflow-y: auto`, and an animated size or
    // margin can give it a little room. So a little counts only at first, when nothing has moved.
    const littleCounts = named !== undefined || (fits && !previous);
    return roomWithin(element, horizontal) > (littleCounts ? 1 : screen / 2);
  }

  return lineage(start).find(scrolls) ?? viewport;
}
