// A browser counts content that a transform has moved as something to scroll to, so its figure changes as we animate.
import { clamp, memo } from "@scrollreel/core/internal";
import { isPageRoot } from "./ancestors.js";
import { oncePerPass } from "./pass.js";
import { isViewport, roomOf, type ScrollAxis } from "./scroller.js";
import { edgesOf, pixelsOf, portLength, spanOf } from "./span.js";

function childrenOf(element: Element): Element[] {
  const slotted = "assignedElements" in element ? (element as HTMLSlotElement).assignedElements() : [];
  return [...slotted, ...(element.shadowRoot ?? element).children];
}

function spillsOver(element: Element, style: CSSStyleDeclaration, { horizontal }: ScrollAxis): boolean {
  if (isPageRoot(element) || style.display === "inline") return true;
  return (horizontal ? style.overflowX : style.overflowY) === "visible" && roomOf(element, horizontal) > 0;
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

function measureRoom(axis: ScrollAxis): number {
  const { scroller, horizontal } = axis;
  const [, trailing] = edgesOf(axis);
  if (isViewport(scroller)) {
    const room = contentEnd(scroller.ownerDocument.documentElement, axis) - portLength(axis);
    // While a lock has fixed the body the browser has no room, but the content is as long as it was.
    const browsers = roomOf(scroller, horizontal);
    return clamp(room, 0, browsers > 0 ? browsers : Infinity);
  }
  const end = childrenEnd(scroller, axis) + pixelsOf(getComputedStyle(scroller), `padding-${trailing}`);
  return clamp(end - portLength(axis), 0, roomOf(scroller, horizontal));
}

const roomsOf = /* #__PURE__ */ oncePerPass(() => new Map<boolean, number>());

/** How far a scroller could scroll if nothing in it were transformed. */
export function layoutRoom(axis: ScrollAxis): number {
  return memo(roomsOf(axis.scroller), axis.horizontal, () => measureRoom(axis));
}
