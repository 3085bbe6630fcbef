// Progress that comes from the scroll of the page as a whole, apart from any scene.
import type { Source } from "@scrollreel/core";
import { clamp, mapSource, reportOnce } from "@scrollreel/core/internal";
import { scheduleRead, scheduleWrite, unschedule } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import { createResizeObserver } from "../platform/observers.js";
import { createValue } from "../platform/value.js";
import { allowsScrolling } from "../scroll/find-scroller.js";
import type { ScrollOptions } from "../scroll/options.js";
import { maxScroll, namedScroller, readOffsets, scrollSign, viewportOf } from "../scroll/scroller.js";
import { warnOfOptions } from "./misuse.js";

export interface PageScrollOptions extends Pick<ScrollOptions, "axis"> {
  /** The element that scrolls, or a ref to it. Default: the window, or what fills it and scrolls in its place. */
  scrollParent?: ScrollOptions["scrollParent"];
}

interface PageScroll {
  /** Pixels from where scrolling starts. */
  position: number;
  /** Pixels that can be scrolled in all. */
  max: number;
}

/** Many apps give the page the window's height, and let an element that fills most of it scroll. */
function mainScroller(parent: Element, horizontal: boolean): Element | undefined {
  const viewport = viewportOf(parent.ownerDocument);
  for (const child of parent.children) {
    const style = getComputedStyle(child);
    const isLarge = child.clientWidth * child.clientHeight > (viewport.clientWidth * viewport.clientHeight) / 3;
    // A wrapper of no height may hold a positioned app.
    const mayHoldLarge = isLarge || (child.clientHeight === 0 && style.display !== "none");
    const overflow = horizontal ? style.overflowX : style.overflowY;
    if (isLarge && allowsScrolling(overflow) && maxScroll(child, horizontal) > 0) return child;
    const within = mayHoldLarge ? mainScroller(child, horizontal) : undefined;
    if (within) return within;
  }
  return undefined;
}

function pageScroller(options: PageScrollOptions, last: Element | undefined): Element {
  const horizontal = options.axis === "x";
  const named = namedScroller(options);
  if (named && "nodeType" in named && maxScroll(named, horizontal) > 0) return named;
  const page = named && "document" in named ? named.document : document;
  const viewport = viewportOf(page);
  if (maxScroll(viewport, horizontal) > 0) return viewport;
  const stillScrolls = last?.isConnected && maxScroll(last, horizontal) > 0;
  return stillScrolls ? last : (mainScroller(page.documentElement, horizontal) ?? viewport);
}

/** Reports before the next paint, and again after each scroll or change of size. Returns its cleanup. */
function watchPageScroll(options: PageScrollOptions, report: (scroll: PageScroll) => void): () => void {
  const horizontal = options.axis === "x";
  const readSoon = (): void => scheduleRead(read);
  const sizes = createResizeObserver(document, readSoon);
  let followed: { scroller: Element; unlisten(): void } | undefined;

  function observeScroller(scroller: Element): void {
    followed?.unlisten();
    sizes.disconnect();
    for (const element of [scroller, ...scroller.children]) sizes.observe(element);
    // A scroll within a shadow root or a frame does not reach the window's listener.
    const source = scroller === viewportOf(scroller.ownerDocument) ? scroller.ownerDocument : scroller;
    followed = { scroller, unlisten: listen(source, "scroll", readSoon) };
  }

  function read(): void {
    const scroller = pageScroller(options, followed?.scroller);
    if (scroller !== followed?.scroller) observeScroller(scroller);
    const { x, y } = readOffsets(scroller);
    const offset = horizontal ? x : y;
    // Offsets are negative where scrolling runs backward, and also while a page bounces at its start.
    const position = Math.max(0, offset * scrollSign(scroller, horizontal));
    const max = maxScroll(scroller, horizontal);
    const isLocked = max <= 0 && position > 0;
    if (!isLocked) report({ position, max });
  }

  const unlisten = listen(window, "scroll resize", readSoon, { passive: true, capture: true });
  readSoon();
  return () => {
    unlisten();
    followed?.unlisten();
    sizes.disconnect();
    unschedule(read);
  };
}

export interface VelocityOptions extends PageScrollOptions {
  /** The speed that counts as 1, in pixels a second. Default: 2000. */
  max?: number;
}

/** The speed of scrolling in either direction, from 0 at rest to 1 at `max`. */
export interface VelocitySource extends Source {
  /** The velocity itself, with no limit. It is negative while the reader scrolls back. */
  readonly pixelsPerSecond: Source;
}

/** A source that stands at 0, as on a server, until it is started. */
export interface Startable<Value, Options> {
  source: Value;
  /** Returns a way to stop. */
  start(options: Options): () => void;
}

const DEFAULT_MAX = 2000;
/** Milliseconds in which the velocity makes up 63% of a change, since wheels scroll in jerks. */
const VELOCITY_LAG_MS = 100;
/** The first step of a scroll counts one display frame, however long the page stood still before. */
const FRAME_MS = 16;
/** Slower than this, in pixels a second, is at rest. */
const SLOWEST = 1;

export function createPageProgress(): Startable<Source, PageScrollOptions> {
  const [source, setProgress] = createValue(0);
  function start(options: PageScrollOptions): () => void {
    if (process.env.NODE_ENV !== "production") warnOfOptions(options);
    return watchPageScroll(options, ({ position, max }) => {
      // The maximum is rounded and the position is not, so the end can be a fraction short.
      const atEnd = max - position < 1;
      if (max <= 0) setProgress(0);
      else setProgress(atEnd ? 1 : position / max);
    });
  }
  return { source, start };
}

function watchVelocity(options: PageScrollOptions, report: (pixelsPerSecond: number) => void): () => void {
  let position: number | undefined;
  let unspent = 0;
  let velocity = 0;
  let steppedAt: number | undefined;

  function step(): void {
    const now = performance.now();
    const elapsed = steppedAt === undefined ? FRAME_MS : Math.max(1, now - steppedAt);
    const latest = (1000 * unspent) / elapsed;
    unspent = 0;
    velocity = latest + (velocity - latest) * Math.exp(-elapsed / VELOCITY_LAG_MS);
    if (Math.abs(velocity) < SLOWEST) velocity = 0;
    steppedAt = velocity === 0 ? undefined : now;
    if (velocity !== 0) scheduleWrite(step);
    report(velocity);
  }

  const unwatch = watchPageScroll(options, (scroll) => {
    unspent += scroll.position - (position ?? scroll.position);
    position = scroll.position;
    if (unspent !== 0) scheduleWrite(step);
  });
  return () => {
    unwatch();
    unschedule(step);
  };
}

function maxOf({ max = DEFAULT_MAX }: VelocityOptions): number {
  if (Number.isFinite(max) && max > 0) return max;
  if (process.env.NODE_ENV !== "production") reportOnce(`max is ${max}. Use pixels a second, above 0.`);
  return DEFAULT_MAX;
}

export function createScrollVelocity(): Startable<VelocitySource, VelocityOptions> {
  const [pixelsPerSecond, setVelocity] = createValue(0);
  let max = DEFAULT_MAX;
  const speed = mapSource(pixelsPerSecond, (velocity) => clamp(Math.abs(velocity) / max));
  function start(options: VelocityOptions): () => void {
    if (process.env.NODE_ENV !== "production") warnOfOptions(options);
    max = maxOf(options);
    setVelocity(0);
    return watchVelocity(options, setVelocity);
  }
  return { source: { ...speed, pixelsPerSecond }, start };
}

function startNow<Value, Options>(
  { source, start }: Startable<Value, Options>,
  options: Options,
): Value & { dispose(): void } {
  const dispose = typeof document === "undefined" ? (): void => {} : start(options);
  return { ...source, dispose };
}

/** How far the whole page is scrolled, from 0 to 1. */
export function pageProgress(options: PageScrollOptions = {}): Source & { dispose(): void } {
  return startNow(createPageProgress(), options);
}

/** How fast the page is scrolling. */
export function scrollVelocity(options: VelocityOptions = {}): VelocitySource & { dispose(): void } {
  return startNow(createScrollVelocity(), options);
}
