// Where layout has put an element, whatever transforms, zoom and scrolling do to it on screen. Rectangles are exact but
// include transforms. Offsets leave those out but are rounded. So rectangles serve down to the outermost transformed
// ancestor, and offsets below it.
import { inclusiveAncestors, isHtml, isPageRoot, parentOf } from "../platform/ancestors.js";
import type { Layout } from "./layout.js";
import { hasTransform, oncePerPass } from "./pass.js";
import { isViewport, readOffsets, type Point, type ScrollAxis, type Size } from "./scroller.js";

/** What an element's own style and its ancestors' do to its place on screen. */
interface Ancestry {
  /** The product of every CSS `zoom`. */
  zoom: number;
  /** The outermost that has a transform. */
  transformed?: Element;
  /** The innermost that is fixed. A fixed body is a scroll lock, and does not count. */
  fixed?: Element;
}

export const ancestryOf: (element: Element) => Ancestry = /* #__PURE__ */ oncePerPass((element) => {
  const parent = parentOf(element);
  const outer: Ancestry = parent ? ancestryOf(parent) : { zoom: 1 };
  const style = getComputedStyle(element);
  return {
    zoom: outer.zoom * (parseFloat(style.zoom) || 1),
    transformed: outer.transformed ?? (hasTransform(style) ? element : undefined),
    fixed: style.position === "fixed" && !isPageRoot(element) ? element : outer.fixed,
  };
});

export interface Box extends Point, Size {}

/** Viewport pixels in one pixel of a scroller's offsets. */
export function unitOf(scroller: Element): number {
  return isViewport(scroller) ? 1 : ancestryOf(scroller).zoom;
}

/** In viewport pixels. */
const clientBox: (element: Element) => Box = /* #__PURE__ */ oncePerPass((element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  // Browsers from before `zoom` was standard divide rectangles by it.
  const scale = "currentCSSZoom" in (element as object) ? 1 : ancestryOf(element).zoom;
  return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
});

function insideBorder(element: Element, corner: Point): Point {
  const { zoom } = ancestryOf(element);
  return { x: corner.x + element.clientLeft * zoom, y: corner.y + element.clientTop * zoom };
}

/** Where the offsets of an element's children count from, in viewport pixels from the document's corner. */
const offsetOrigin: (parent: Element) => Point = /* #__PURE__ */ oncePerPass((parent) => {
  if (!isPageRoot(parent)) return insideBorder(parent, offsetCorner(parent as HTMLElement));
  if (getComputedStyle(parent).position === "static") return { x: 0, y: 0 };
  const { x, y } = clientBox(parent);
  const scrolled = readOffsets(parent.ownerDocument.scrollingElement ?? parent);
  return { x: x + scrolled.x, y: y + scrolled.y };
});

function offsetCorner(element: HTMLElement): Point {
  const origin = element.offsetParent ? offsetOrigin(element.offsetParent) : { x: 0, y: 0 };
  const { zoom } = ancestryOf(element);
  return { x: origin.x + element.offsetLeft * zoom, y: origin.y + element.offsetTop * zoom };
}

/** Where the corner of a scroller's content is now, in the viewport. */
const contentCorner: (scroller: Element) => Point = /* #__PURE__ */ oncePerPass((scroller) => {
  const corner = isViewport(scroller) ? { x: 0, y: 0 } : insideBorder(scroller, clientBox(scroller));
  const scrolled = readOffsets(scroller);
  const unit = unitOf(scroller);
  return { x: corner.x - scrolled.x * unit, y: corner.y - scrolled.y * unit };
});

function fromRectangle(element: Element, scroller: Element): Box {
  const { x, y, width, height } = clientBox(element);
  // What is fixed is where it would be with nothing scrolled.
  const stays = isViewport(scroller) && ancestryOf(element).fixed;
  const origin = stays ? { x: 0, y: 0 } : contentCorner(scroller);
  return { x: x - origin.x, y: y - origin.y, width, height };
}

/** Where offsets count from, for all that lies within a transformed element. An ancestor with both measures tells. */
function originAbove(transformed: Element, scroller: Element): Point {
  const ancestors = inclusiveAncestors(transformed).slice(1);
  const within = ancestors.slice(0, Math.max(0, ancestors.indexOf(scroller)));
  const anchor = within.find((each) => isHtml(each) && !isPageRoot(each) && each.clientHeight + each.clientWidth > 0);
  if (!anchor)
    return isViewport(scroller) ? { x: 0, y: 0 } : insideBorder(scroller, offsetCorner(scroller as HTMLElement));
  const byOffsets = offsetCorner(anchor as HTMLElement);
  const exact = fromRectangle(anchor, scroller);
  return { x: byOffsets.x - exact.x, y: byOffsets.y - exact.y };
}

function fromOffsets(element: HTMLElement, origin: Point): Box {
  const { x, y } = offsetCorner(element);
  const { zoom } = ancestryOf(element);
  return { x: x - origin.x, y: y - origin.y, width: element.offsetWidth * zoom, height: element.offsetHeight * zoom };
}

/** An SVG element has no offsets, so it is placed within the HTML element around it. */
function fromHost(element: Element, host: HTMLElement, origin: Point): Box {
  const laidOut = fromOffsets(host, origin);
  const [painted, own] = [clientBox(host), clientBox(element)];
  const scale = laidOut.width / painted.width || 1;
  return {
    x: laidOut.x + (own.x - painted.x) * scale,
    y: laidOut.y + (own.y - painted.y) * scale,
    width: own.width * scale,
    height: own.height * scale,
  };
}

function inViewportPixels(element: Element, scroller: Element): Box {
  const { transformed } = ancestryOf(element);
  if (!transformed || !isHtml(transformed)) return fromRectangle(element, scroller);
  const origin = originAbove(transformed, scroller);
  if (isHtml(element)) return fromOffsets(element, origin);
  const host = inclusiveAncestors(element).find((each): each is HTMLElement => isHtml(each) && each.offsetWidth > 0);
  return fromHost(element, host ?? transformed, origin);
}

/** An element's border box in a scroller's content, in that scroller's pixels. Transforms and scrolling do not count. */
export function layoutBox(element: Element, scroller: Element): Box {
  const { x, y, width, height } = inViewportPixels(element, scroller);
  const unit = unitOf(scroller);
  return { x: x / unit, y: y / unit, width: width / unit, height: height / unit };
}

/** The size through which a scroller's content is seen, with its fraction of a pixel. */
export const portSize: (scroller: Element) => Size = /* #__PURE__ */ oncePerPass((scroller) => {
  // Unlike `innerHeight`, the client size stays put while a phone's address bar comes and goes. But it is rounded.
  const { clientWidth, clientHeight, ownerDocument } = scroller;
  const exact = isViewport(scroller) ? ownerDocument.defaultView?.visualViewport : paddingSize(scroller as HTMLElement);
  return { width: refine(clientWidth, exact?.width), height: refine(clientHeight, exact?.height) };
});

function paddingSize(scroller: HTMLElement): Size {
  const { width, height } = clientBox(scroller);
  const unit = unitOf(scroller);
  return {
    width: width / unit - (scroller.offsetWidth - scroller.clientWidth),
    height: height / unit - (scroller.offsetHeight - scroller.clientHeight),
  };
}

/** The exact length, unless it differs by more than rounding and so measures something else. */
function refine(rounded: number, exact = rounded): number {
  return Math.abs(exact - rounded) < 1 ? exact : rounded;
}

/** A stretch of a scroller's content, counted from where scrolling starts. */
export interface Span {
  start: number;
  length: number;
}

export type Edge = "top" | "right" | "bottom" | "left";

/** The side of a box that scrolling reaches first, then the other. */
export function edgesOf({ horizontal, sign }: ScrollAxis): [leading: Edge, trailing: Edge] {
  if (horizontal) return sign > 0 ? ["left", "right"] : ["right", "left"];
  return sign > 0 ? ["top", "bottom"] : ["bottom", "top"];
}

export function portLength({ scroller, horizontal }: ScrollAxis): number {
  const { width, height } = portSize(scroller);
  return horizontal ? width : height;
}

export function spanOf(element: Element, axis: ScrollAxis): Span {
  const box = layoutBox(element, axis.scroller);
  const offset = axis.horizontal ? box.x : box.y;
  const length = axis.horizontal ? box.width : box.height;
  return { start: axis.sign > 0 ? offset : portLength(axis) - offset - length, length };
}

/** A length of a computed style. A keyword counts as 0. */
export function pixelsOf(style: CSSStyleDeclaration, property: string): number {
  return parseFloat(style.getPropertyValue(property)) || 0;
}

/** Where a client rectangle, which includes transforms, is from the scroller's leading edge. */
export function paintedSpan(box: DOMRectReadOnly, { scroller, horizontal, sign, screen, inset }: Layout): Span {
  const port = isViewport(scroller) ? { x: 0, y: 0 } : insideBorder(scroller, scroller.getBoundingClientRect());
  const unit = unitOf(scroller);
  const offset = (horizontal ? box.x - port.x : box.y - port.y) / unit;
  const length = (horizontal ? box.width : box.height) / unit;
  return { start: sign > 0 ? offset : screen + inset - offset - length, length };
}
