import { clamp, fail, type Marks } from "@scrollreel/core/internal";
import { lineage } from "./ancestors.js";
import { findScroller } from "./find-scroller.js";
import type { Offset, SceneOptions } from "./options.js";

export interface Placement extends SceneOptions {
  /** The story's element, for a page. */
  frame?: { readonly current: HTMLElement | null };
}

/** All that scrolling needs to know of a scene, read once after each change of layout. Lengths are pixels. */
export interface Layout {
  scroller: Element;
  /** The scroller is an element of the page, not the viewport. */
  inner: boolean;
  horizontal: boolean;
  /** -1 where scrolling runs to the left or upward, and so has negative offsets. */
  sign: number;
  /** The scroller's width and height. */
  port: { readonly width: number; readonly height: number };
  /** Its length along the axis. */
  screen: number;
  /** Scroll positions. */
  marks: Marks;
  /** The scroll position at which the scene's leading edge meets the viewport's. */
  top: number;
  length: number;
  /** What pins are placed against within an inner scroller, and where that is in the scroller's content. */
  frame: HTMLElement;
  frameAt: { readonly x: number; readonly y: number };
  native: boolean;
}

/** Where layout put an element in its document. Transforms and scrolling do not count, as in a view timeline. */
function cornerOf(element: HTMLElement, inside?: boolean): [x: number, y: number] {
  const parent = element.offsetParent as HTMLElement | null;
  const { body, defaultView } = element.ownerDocument;
  let [x, y] = [element.offsetLeft, element.offsetTop];
  if (!parent) {
    const box = element.getBoundingClientRect();
    [x, y] = [box.x + defaultView!.scrollX, box.y + defaultView!.scrollY];
  }
  // Offsets from a body that is not positioned count from the document's corner.
  const [dx, dy] =
    parent && (parent !== body || getComputedStyle(body).position !== "static") ? cornerOf(parent, true) : [0, 0];
  return inside ? [x + dx + element.clientLeft, y + dy + element.clientTop] : [x + dx, y + dy];
}

export function toPixels(offset: Offset = 0, screen: number): number {
  if (!/^-?[\d.]+(%|px)?$/.test(`${offset}`)) fail(`"${offset}" is no offset. Use pixels, or a percentage like "20%".`);
  return parseFloat(`${offset}`) * (`${offset}`.endsWith("%") ? screen / 100 : 1);
}

/** Returns `previous` itself if nothing has changed, and nothing while the element is not displayed. */
export function measure(element: HTMLElement, options: Placement, previous?: Layout): Layout | undefined {
  if (!element.offsetWidth && !element.offsetHeight) return;
  const { body, defaultView, scrollingElement } = element.ownerDocument;
  const horizontal = options.axis === "x";
  const axis = horizontal ? 0 : 1;
  const story = options.frame?.current;
  const { scrollParent } = options;
  const given = scrollParent && "current" in scrollParent ? scrollParent.current : scrollParent;
  const found = findScroller(story ?? lineage(element)[1]!, horizontal, given, previous?.scroller);
  const inner = !!found;
  const scroller = (found ?? scrollingElement) as HTMLElement;

  const style = getComputedStyle(inner ? scroller : body);
  const reversed =
    inner && /flex/.test(style.display) && style.flexDirection === `${horizontal ? "row" : "column"}-reverse`;
  const sign = reversed !== (horizontal && style.direction === "rtl") ? -1 : 1;
  const origin = inner ? cornerOf(scroller, true) : ([0, 0] as const);
  // Unlike `innerHeight`, the client size stays put while a phone's address bar comes and goes.
  const port = { width: scroller.clientWidth, height: scroller.clientHeight };
  const screen = horizontal ? port.width : port.height;
  const length = horizontal ? element.offsetWidth : element.offsetHeight;
  const offset = cornerOf(element)[axis] - origin[axis];
  const top = sign > 0 ? offset : screen - offset - length;
  const enters = top - screen + toPixels(options.start, screen);
  const leaves = Math.max(enters, top + length - toPixels(options.end, screen));
  const turns = [enters + length, leaves - length].map((mark) => clamp(mark, enters, leaves));
  const furthest = (horizontal ? scroller.scrollWidth : scroller.scrollHeight) - screen;
  const reachable = (mark: number): number => (options.clamp ? clamp(mark, 0, furthest) : mark);
  const marks = {
    inStart: reachable(enters),
    inEnd: reachable(Math.min(...turns)),
    outStart: reachable(Math.max(...turns)),
    outEnd: reachable(leaves),
  };
  const frame = story ?? element;
  const [frameX, frameY] = cornerOf(frame, true);
  const frameAt = inner ? { x: frameX - origin[0], y: frameY - origin[1] } : { x: 0, y: 0 };
  const native = options.driver !== "script" && !options.smooth && "ViewTimeline" in defaultView!;

  const layout = { scroller, inner, horizontal, sign, port, screen, marks, top, length, frame, frameAt, native };
  const same =
    previous?.scroller === scroller &&
    JSON.stringify({ ...previous, scroller: 0, frame: 0 }) === JSON.stringify({ ...layout, scroller: 0, frame: 0 });
  return same ? previous : layout;
}

export function scrollTo(
  { scroller, horizontal, sign }: Layout,
  position: number,
  behavior: ScrollBehavior = "instant",
): void {
  scroller.scrollTo({ [horizontal ? "left" : "top"]: position * sign, behavior });
}

/** A layout read. While scrolling, use the position that the tracker keeps. */
export function readPosition({ scroller, horizontal, sign }: Layout): number {
  return (horizontal ? scroller.scrollLeft : scroller.scrollTop) * sign;
}
