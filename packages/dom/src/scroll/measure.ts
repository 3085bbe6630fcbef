// Reads one scene's layout.
import { clamp, type Marks } from "@scrollreel/core/internal";
import { isDisplayed, parentOf } from "../platform/ancestors.js";
import { supportsViewTimelines } from "../platform/supports.js";
import { hasAnimatedBox } from "./animated-layout.js";
import { ancestryOf, edgesOf, layoutBox, pixelsOf, portLength, portSize, spanOf, unitOf } from "./boxes.js";
import { findScroller, layoutMaxScroll } from "./find-scroller.js";
import { mapMarks, marksBetween, stateAt, type Layout, type SceneState } from "./layout.js";
import { toPixels, type SceneOptions } from "./options.js";
import { oncePerPass } from "./pass.js";
import {
  isViewport,
  maxScroll,
  namedScroller,
  readPosition,
  scrollSign,
  type Point,
  type ScrollAxis,
} from "./scroller.js";

export interface Placement extends SceneOptions {
  /** The story's element, for a page. */
  frame?: { readonly current: HTMLElement | null };
}

/** The row of a `ScrollTrack`, which places what travels with it. */
export interface TrackRow {
  /** The layout of a scene in the row, on the scroller that moves the row. */
  layoutOf(element: Element, options: SceneOptions): Layout | undefined;
  /** The scroll position at which an element is nearest to the middle of the track, if the row travels. */
  positionOf(element: Element): number | undefined;
}

/** Tracks enter themselves here, so that a page without one does not load their code. */
export const trackRows: WeakMap<Element, TrackRow> = /* #__PURE__ */ new WeakMap();

/** The nearest row that an element is in, unless its scroller is nearer. */
export function trackAround(element: Element | undefined, scroller: Element): TrackRow | undefined {
  if (!element || element === scroller) return undefined;
  return trackRows.get(element) ?? trackAround(parentOf(element), scroller);
}

type Scrollport = Pick<Layout, "inset" | "port" | "portAt" | "screen">;
type Extent = Pick<Layout, "top" | "length" | "ownShift">;

function measurePort(element: Element, axis: ScrollAxis, options: Placement): Scrollport {
  const { width, height } = portSize(axis.scroller);
  const whole = portLength(axis);
  const inset = clamp(toPixels(options.inset, element, whole), 0, whole);
  const screen = whole - inset;
  if (!axis.horizontal) return { inset, screen, port: { width, height: screen }, portAt: { x: 0, y: inset } };
  return { inset, screen, port: { width: screen, height }, portAt: { x: axis.sign > 0 ? inset : 0, y: 0 } };
}

/** How much of the inset lies on the side that scrolling reaches first. A header stays on top when that is the foot. */
export function leadingInset({ horizontal, sign }: ScrollAxis, inset: number): number {
  return horizontal || sign > 0 ? inset : 0;
}

function ownShiftOf(element: Element, axis: ScrollAxis): number {
  const style = getComputedStyle(element);
  const [leading] = edgesOf(axis);
  const offset = style.position === "static" ? 0 : pixelsOf(style, leading);
  return pixelsOf(style, `margin-${leading}`) + offset;
}

/** Whether an entrance or an exit may be on the element: by script from the last state, or natively from the scroll. */
function isUnderWay(last: SceneState): boolean {
  const states = last.layout ? [last, stateAt(last.layout, readPosition(last.layout))] : [];
  return states.some((state) => state.near && (state.in < 1 || state.out > 0));
}

/** Where the scene is when it rests. Nothing, if scrolling cannot move it. */
function measureExtent(
  element: Element,
  axis: ScrollAxis,
  port: Scrollport,
  isPage: boolean,
  last: SceneState,
): Extent | undefined {
  const previous = last.layout;
  const { fixed } = ancestryOf(element);
  if (fixed && fixed !== ancestryOf(axis.scroller).fixed && !isPage) {
    // It has pinned itself.
    if (fixed === element && previous && hasAnimatedBox(element)) return previous;
    // Longer content is moved by a library that imitates scrolling.
    if (fixed === element || (axis.horizontal ? fixed.scrollWidth : fixed.scrollHeight) <= portLength(axis) + 1)
      return undefined;
  }
  const { start, length } = spanOf(element, axis);
  const top = start - leadingInset(axis, port.inset);
  if (isPage || !hasAnimatedBox(element)) return { top, length, ownShift: 0 };
  const ownShift = ownShiftOf(element, axis);
  const samePort = previous?.port.width === port.port.width && previous.port.height === port.port.height;
  if (!samePort || !isUnderWay(last)) return { top, length, ownShift };
  return { top: top - ownShift + previous.ownShift, length: previous.length, ownShift: previous.ownShift };
}

function measureMarks(element: Element, axis: ScrollAxis, screen: number, extent: Extent, options: Placement): Marks {
  const enters = extent.top - screen + toPixels(options.start, element, screen);
  const leaves = extent.top + extent.length - toPixels(options.end, element, screen);
  // Scroll positions are whole device pixels, so only those can be reached.
  const density = (element.ownerDocument.defaultView?.devicePixelRatio ?? 1) * unitOf(axis.scroller);
  return mapMarks(marksBetween(enters, leaves, extent.length), (mark) => {
    const reachable = options.clamp ? clamp(mark, 0, layoutMaxScroll(axis)) : mark;
    return Math.round(reachable * density) / density;
  });
}

function paddingCorner(element: Element, scroller: Element): Point {
  const { x, y } = layoutBox(element, scroller);
  return { x: x + element.clientLeft, y: y + element.clientTop };
}

/** A scroll timeline is inactive while there is nothing to scroll, and CSS `zoom` scales an animation's range on it. */
function timelineWorks({ scroller, horizontal }: ScrollAxis, zoom: number): boolean {
  return supportsViewTimelines(scroller.ownerDocument.defaultView) && zoom === 1 && maxScroll(scroller, horizontal) > 0;
}

const signsOf = /* #__PURE__ */ oncePerPass((scroller) => ({
  x: scrollSign(scroller, true),
  y: scrollSign(scroller, false),
}));

function measureAfresh(element: Element, options: Placement, last: SceneState): Layout | undefined {
  const horizontal = options.axis === "x";
  const story = options.frame?.current ?? undefined;
  const searchFrom = story ?? parentOf(element) ?? element;
  const scroller = findScroller(searchFrom, horizontal, namedScroller(options), last.layout?.scroller);
  const wantsNative = options.driver !== "script" && !options.smooth;

  const track = story ? undefined : trackAround(searchFrom, scroller);
  if (track) {
    const layout = track.layoutOf(element, options);
    return layout && { ...layout, native: layout.native && wantsNative };
  }

  const axis = { scroller, horizontal, sign: signsOf(scroller)[horizontal ? "x" : "y"] };
  const port = measurePort(element, axis, options);
  const extent = measureExtent(element, axis, port, story !== undefined, last);
  if (!extent) return undefined;
  const inner = !isViewport(scroller);
  const frame = story ?? (element as HTMLElement);
  const { zoom } = ancestryOf(element);
  return {
    ...axis,
    ...port,
    inner,
    zoom: zoom / unitOf(scroller),
    marks: measureMarks(element, axis, port.screen, extent, options),
    top: extent.top,
    length: extent.length,
    fillsWidth: story !== undefined && layoutBox(element, scroller).width >= port.port.width - 1,
    ownShift: extent.ownShift,
    frame,
    frameAt: inner ? paddingCorner(frame, scroller) : { x: 0, y: 0 },
    native: wantsNative && timelineWorks(axis, zoom),
  };
}

/** Rectangles are single-precision numbers, so one place reads a little differently at each scroll position. */
const NOISE_PX = 0.05;

function sameValue(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) < NOISE_PX;
  if (!isRecord(a) || !isRecord(b)) return a === b;
  return Object.keys(a).every((key) => sameValue(a[key], b[key]));
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return value?.constructor === Object;
}

/** Returns the layout of the last state itself if nothing has changed, and nothing while the element is not displayed. */
export function measure(element: Element, options: Placement, last: SceneState): Layout | undefined {
  const layout = isDisplayed(element) ? measureAfresh(element, options, last) : undefined;
  const isSame = layout?.zoom === last.layout?.zoom && sameValue(layout, last.layout);
  return isSame ? last.layout : layout;
}
