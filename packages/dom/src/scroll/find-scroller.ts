import { lineage } from "./ancestors.js";

/** Whether an element's `overflow` is its own. The root's goes to the viewport, and so does the body's by default. */
export function ownsOverflow(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  return element !== documentElement && (element !== body || getComputedStyle(documentElement).overflow !== "visible");
}

/** The nearest element from `start` outward that really scrolls on an axis, if there is one below the viewport. */
export function findScroller(start: Element, horizontal: boolean, previous?: Element): Element | undefined {
  const size = horizontal ? "Width" : "Height";
  const screen = start.ownerDocument.scrollingElement![`client${size}`];
  return lineage(start).find((element) => {
    if (!/auto|scroll/.test(getComputedStyle(element)[horizontal ? "overflowX" : "overflowY"])) return false;
    const room = element[`scroll${size}`] - element[`client${size}`];
    // `overflow-x: hidden` on a wrapper of automatic height computes to `overflow-y: auto`, and a moving child gives it
    // a little room. A true scroller, though, has no room left once a story of one page is fitted to it.
    const scrolls = element[`client${size}`] > screen ? room > screen / 2 : room > 1 || element === previous;
    return scrolls && ownsOverflow(element);
  });
}
