// Reading and moving the element that scrolls, in any writing mode.
import type { ScrollOptions } from "./options.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A line along which something scrolls. */
export interface ScrollAxis {
  scroller: Element;
  horizontal: boolean;
  /** -1 where scrolling runs to the left or upward, and so has negative offsets. */
  sign: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The element whose scroll properties are the viewport's. */
export function viewportOf(page: Document): Element {
  return page.scrollingElement ?? page.documentElement;
}

/** The element that `scrollParent` names, if it names one and that exists by now. */
export function namedScroller({ scrollParent }: Pick<ScrollOptions, "scrollParent">): Element | Window | undefined {
  if (!scrollParent || typeof scrollParent !== "object") return undefined;
  const named = "current" in scrollParent ? scrollParent.current : scrollParent;
  return named ?? undefined;
}

export function isViewport(scroller: Element): boolean {
  return scroller === viewportOf(scroller.ownerDocument);
}

/** How far it can be scrolled. Content that a transform has moved counts. */
export function maxScroll(scroller: Element, horizontal: boolean): number {
  return horizontal ? scroller.scrollWidth - scroller.clientWidth : scroller.scrollHeight - scroller.clientHeight;
}

/** A dialog's scroll lock fixes the body and shifts it by as much as the page had scrolled, which still counts. */
function lockedOffsets({ body, documentElement }: Document): Point {
  const styles = [documentElement, body].map((element) => getComputedStyle(element));
  const lock = styles.find(({ position }) => position === "fixed");
  return { x: lock ? -parseFloat(lock.left) || 0 : 0, y: lock ? -parseFloat(lock.top) || 0 : 0 };
}

/** How far it has scrolled. A layout read. */
export function readOffsets(scroller: Element): Point {
  const offsets = { x: scroller.scrollLeft, y: scroller.scrollTop };
  const mayBeLocked = offsets.x === 0 && offsets.y === 0 && isViewport(scroller);
  return mayBeLocked ? lockedOffsets(scroller.ownerDocument) : offsets;
}

/** Offsets as a position along a scene's axis. */
export function positionAt(offsets: Point, { horizontal, sign }: ScrollAxis): number {
  return (horizontal ? offsets.x : offsets.y) * sign;
}

/** A layout read. While scrolling, use the position that the tracker keeps. */
export function readPosition(axis: ScrollAxis): number {
  return positionAt(readOffsets(axis.scroller), axis);
}

export function scrollTo(axis: ScrollAxis, position: number, behavior: ScrollBehavior = "instant"): void {
  const { scroller, horizontal, sign } = axis;
  const side = horizontal ? "left" : "top";
  scroller.scrollTo({ [side]: position * sign, behavior });
  // WebKit drops the fraction, which can leave the page almost a pixel short.
  const missed = behavior === "instant" && Math.abs(readPosition(axis) - position) > 0.5;
  if (missed) scroller.scrollTo({ [side]: Math.round(position) * sign, behavior });
}

/** Whether the writing mode runs leftward, or upward, on an axis. */
function textRunsBack({ writingMode, direction }: CSSStyleDeclaration, inline: boolean): boolean {
  if (!inline) return writingMode.endsWith("-rl");
  return (direction === "rtl") !== (writingMode === "sideways-lr");
}

function flexRunsBack({ display, flexDirection, flexWrap }: CSSStyleDeclaration, inline: boolean): boolean {
  if (!display.includes("flex")) return false;
  const isMainAxis = flexDirection.startsWith("row") === inline;
  return (isMainAxis ? flexDirection : flexWrap).endsWith("reverse");
}

export function hasVerticalText(style: CSSStyleDeclaration): boolean {
  return style.writingMode !== "horizontal-tb";
}

/** -1 where scrolling runs to the left or upward, and so has negative offsets. Otherwise 1. */
export function scrollSign(scroller: Element, horizontal: boolean): number {
  const viewport = isViewport(scroller);
  // The viewport takes its writing mode from the body.
  const style = getComputedStyle(viewport ? scroller.ownerDocument.body : scroller);
  const inline = horizontal !== hasVerticalText(style);
  const flipped = !viewport && flexRunsBack(style, inline);
  return textRunsBack(style, inline) === flipped ? 1 : -1;
}
