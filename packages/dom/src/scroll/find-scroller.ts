// Which element really scrolls, and how far.
import { clamp, memo } from "@scrollreel/core/internal";
import { inclusiveAncestors, isPageRoot } from "../platform/ancestors.js";
import { containsAnimatedLayout } from "./animated-layout.js";
import { edgesOf, pixelsOf, portLength, spanOf } from "./boxes.js";
import { oncePerPass } from "./pass.js";
import { isViewport, maxScroll, scrollSign, viewportOf, type ScrollAxis } from "./scroller.js";

function childrenOf(element: Element): Element[] {
  const slotted = "assignedElements" in element ? (element as HTMLSlotElement).assignedElements() : [];
  return [...slotted, ...(element.shadowRoot ?? element).children];
}

function spillsOver(element: Element, style: CSSStyleDeclaration, { horizontal }: ScrollAxis): boolean {
  if (isPageRoot(element) || style.display === "inline") return true;
  return (horizontal ? style.overflowX : style.overflowY) === "visible" && maxScroll(element, horizontal) > 0;
}

function childrenEnd(element: Element, axis: ScrollAxis): number {
  return childrenOf(element).reduce((end, child) => Math.max(end, contentEnd(child, axis)), 0);
}

/** Where an element ends, with its margin and all that spills out of it. */
function contentEnd(element: Element, axis: ScrollAxis): number {
  const style = getComputedStyle(element);
  if (style.display === "none" || (style.position === "fixed" && !isPageRoot(element))) return 0;
  if (style.display === "contents") return childrenEnd(element, axis);
  const { start, length } = spanOf(element, axis);
  const [, trailing] = edgesOf(axis);
  const end = start + length + Math.max(0, pixelsOf(style, `margin-${trailing}`));
  return spillsOver(element, style, axis) ? Math.max(end, childrenEnd(element, axis)) : end;
}

function measureMaxScroll(axis: ScrollAxis): number {
  const { scroller, horizontal } = axis;
  const [, trailing] = edgesOf(axis);
  if (isViewport(scroller)) {
    const byLayout = contentEnd(scroller.ownerDocument.documentElement, axis) - portLength(axis);
    // While a lock has fixed the body the browser cannot scroll, but the content is as long as it was.
    const browsers = maxScroll(scroller, horizontal);
    return clamp(byLayout, 0, browsers > 0 ? browsers : Infinity);
  }
  const end = childrenEnd(scroller, axis) + pixelsOf(getComputedStyle(scroller), `padding-${trailing}`);
  return clamp(end - portLength(axis), 0, maxScroll(scroller, horizontal));
}

const maxScrollsOf = /* #__PURE__ */ oncePerPass(() => new Map<boolean, number>());

/** How far a scroller could scroll if nothing in it were transformed. The browser counts transforms, so its figure changes as we animate. */
export function layoutMaxScroll(axis: ScrollAxis): number {
  return memo(maxScrollsOf(axis.scroller), axis.horizontal, () => measureMaxScroll(axis));
}

/** An element's own `overflow`. The root's goes to the viewport, and so does the body's by default. */
export const overflowOf: (element: Element) => { x: string; y: string } = /* #__PURE__ */ oncePerPass((element) => {
  const { body, documentElement } = element.ownerDocument;
  const isViewports = element === body ? getComputedStyle(documentElement).overflow === "visible" : isPageRoot(element);
  if (isViewports) return { x: "visible", y: "visible" };
  const { overflowX, overflowY } = getComputedStyle(element);
  return { x: overflowX, y: overflowY };
});

/** Whether the reader may scroll what has this `overflow`. */
export const allowsScrolling = (overflow: string): boolean => overflow === "auto" || overflow === "scroll";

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
    const { x, y } = overflowOf(element);
    const [along, across] = horizontal ? [x, y] : [y, x];
    const inUse = element === previous;
    // The one in use may be `hidden`, as it is while a dialog is open.
    const mayScroll = allowsScrolling(along) || (inUse && along === "hidden");
    const eligible = named ? element === named && (along !== "visible" || !isPageRoot(element)) : mayScroll;
    if (!eligible) return false;
    const screen = lengthOf(viewport);
    const fits = lengthOf(element) <= screen;
    // A true scroller has nothing left to scroll once a story of one page is fitted to it.
    if (fits && (named || inUse)) return true;
    if (maxScroll(element, horizontal) <= 0) return false;
    // A wrapper of automatic height with `overflow-x: hidden` computes to `overflow-y: auto`, and an animated size or
    // margin within it can overflow it a little. Where that may be the cause, it takes half a screen to count.
    const mayBeWrapper = !fits || (previous && across === "hidden" && containsAnimatedLayout(element));
    const least = mayBeWrapper && !named ? screen / 2 : 1;
    return layoutMaxScroll({ scroller: element, horizontal, sign: scrollSign(element, horizontal) }) > least;
  }

  return inclusiveAncestors(start).find(scrolls) ?? viewport;
}
