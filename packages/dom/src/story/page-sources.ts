// Progress that comes from the scroll of the whole page.
import type { Source } from "@scrollreel/core";
import { clamp, mapSource, reportOnce } from "@scrollreel/core/internal";
import { scheduleWrite, unschedule } from "../platform/frame-loop.js";
import { createValue } from "../platform/value.js";
import { watchPageScroll, type PageScrollOptions } from "../scroll/page-scroll.js";
import { warnOfOptions } from "./misuse.js";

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
    return watchPageScroll(options, ({ position, room }) => {
      // The room is rounded and the position is not, so the end can be a fraction short.
      const atEnd = room - position < 1;
      if (room <= 0) setProgress(0);
      else setProgress(atEnd ? 1 : position / room);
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
