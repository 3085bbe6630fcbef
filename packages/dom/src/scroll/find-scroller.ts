import { lineage } from "./ancestors.js";

/** Whether an element's `overflow` is its own. The root's goes to the viewport, and so does the body's by default. */
export function ownsOverflow(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  return element !== documentElement && (element !== body || getComputedStyle(documentElement).overflow !== "visible");
}

/**
 * The element below the viewport that scrolls on an axis, if any: the one given, else the nearest from `start` outward.
 * `previous` is the scroller that the last search ended at.
 */
export function findScroller(
  start: Element,
  horizontal: boolean,
  given?: Element | Window | null,
  previous?: Element,
): Element | undefined {
  const size = horizontal ? "Width" : "Height";
  const screen = start.ownerDocument.scrollingElement![`client${size}`];
  return lineage(start).find((element) => {
    const overflow = horizontal ? "overflowX" : "overflowY";
    if (given ? element !== given : !/auto|scroll/.test(getComputedStyle(element)[overflow])) return false;
    const room = element[`scroll${size}`] - element[`client${size}`];
    // `overflow-x: hidden` on a wrapper of automatic height computes to `overflow-y: auto`, and a moving child gives it
    // a little room. So a little counts only at first, when nothing has moved. A true scroller, though, has none left
    // once a story of one page is fitted to it.
    const trusted = given || (previous ? element === previous : room > 1);
    const fits = element[`client${size}`] <= screen;
    return (room > screen / 2 || (fits ? trusted : given && room > 1)) && ownsOverflow(element);
  });
}
