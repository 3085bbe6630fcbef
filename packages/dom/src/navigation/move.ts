// Moves the reader to a position, unless the reader takes over.
import { clamp, reportOnce } from "@scrollreel/core/internal";
import { combine, type Cleanup } from "../platform/cleanup.js";
import { scheduleRead, unschedule } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import { reducedMotion } from "../platform/media.js";
import { measuredMembers, type MeasuredMember, type SceneGroup } from "../scroll/group.js";
import type { Layout } from "../scroll/layout.js";
import { readPosition, scrollTo } from "../scroll/scroller.js";
import { measureNow, noticeScroll, onUpdate, positionOf } from "../scroll/tracker.js";

/** Before the page's own listeners, which may stop the event. */
export const CAPTURE = { passive: true, capture: true };

/** Calls back on any input with which the reader may take over the scroll. */
export function onReaderInput(view: Window, listener: (event: Event) => void): Cleanup {
  return listen(view, "wheel keydown mousedown touchstart", listener, CAPTURE);
}

/**
 * Whether Lenis is animating a scroller. Until it has finished, it overwrites any other scroll, even after its steps
 * have become too small to see. These classes are how it says so.
 */
export function isLenisScrolling({ classList }: Element): boolean {
  return classList.contains("lenis-scrolling") && classList.contains("lenis-smooth");
}

export interface Destination {
  layout: Layout;
  position: number;
}

/** The place at a share of a scene's hold, from 0 to 1. */
export function placeInHold(layout: Layout, share: number): Destination {
  const { inEnd, outStart } = layout.marks;
  return { layout, position: inEnd + (outStart - inEnd) * clamp(share) };
}

export interface MoveOptions {
  /** Jumps. Default: false. */
  instant?: boolean;
  /** Keeps the reader there through changes of layout, until anything else scrolls. Default: false. */
  stay?: boolean;
  /** The window whose input ends the move. Default: none. */
  view?: Window;
}

export interface Move {
  isRunning(): boolean;
  stop(): void;
}

const DURATION_MS = 500;
/** Even a jump is repeated, since pages that were mounted or resized just now take two frames to fit their scroller. */
const FEWEST_STEPS = 3;

const easeOut = (time: number): number => 1 - (1 - time) ** 3;

/**
 * Scrolls to a destination, which is asked for again in each frame.
 * A browser's own smooth scroll cannot follow a moving target, nor be stopped without swallowing a turn of the wheel.
 */
export function moveTo(destination: () => Destination | undefined, { instant, stay, view }: MoveOptions): Move {
  const { pathname } = location;
  let running = true;
  let began = performance.now();
  let steps = 0;
  let last: { from: number; to: number; reached: number } | undefined;
  const unlisten = combine(
    view && onReaderInput(view, stop),
    view && listen(view, "popstate", stop),
    stay && onUpdate(keepPlace),
  );

  function stop(): void {
    running = false;
    unschedule(step);
    unlisten();
  }

  /** When the destination has moved, the browser may have scrolled to keep up. */
  function wasScrolledAway({ position }: Destination, scrolled: number): boolean {
    return last?.to === position && Math.abs(scrolled - last.reached) > 1;
  }

  function advance({ layout, position: to }: Destination, time: number): void {
    if (last && last.to !== to) steps = 0;
    const from = last?.from ?? readPosition(layout);
    scrollTo(layout, from + (to - from) * easeOut(time));
    noticeScroll(layout);
    last = { from, to, reached: readPosition(layout) };
  }

  function step(): void {
    measureNow();
    const target = destination();
    if (location.pathname !== pathname || (target && wasScrolledAway(target, readPosition(target.layout))))
      return stop();
    if (target && !last && isLenisScrolling(target.layout.scroller)) {
      began = performance.now();
      return scheduleRead(step);
    }
    const time = instant || reducedMotion.get() ? 1 : clamp((performance.now() - began) / DURATION_MS);
    if (target) advance(target, time);
    steps++;
    if (steps < FEWEST_STEPS || time < 1) scheduleRead(step);
    else if (!stay) stop();
  }

  function keepPlace(): void {
    const target = isRunning() ? destination() : undefined;
    if (target && target.position !== last?.to) step();
  }

  function isRunning(): boolean {
    const target = running && stay ? destination() : undefined;
    // By the position that goes with the layout as measured. A fresh one may follow a change that is yet to be.
    if (target && wasScrolledAway(target, positionOf(target.layout))) stop();
    return running;
  }

  step();
  return { isRunning, stop };
}

export interface PageTarget {
  /** An index out of range means the nearest page. */
  page: number;
  /** How far through the page's hold, from 0 to 1. Default: 0. */
  share?: number;
  /** The name of a stop, in place of `share`. */
  stop?: string;
}

/** Moves the reader among a story's pages, one move at a time. */
export interface Pager {
  go(target: PageTarget, instant?: boolean): void;
  /** The target of the move that is under way, if any. */
  heading(): PageTarget | undefined;
  stop(): void;
}

function shareOf({ stops }: MeasuredMember, { page, share = 0, stop }: PageTarget): number {
  if (stop === undefined) return share;
  const named = Object.entries(stops ?? {}).find(([name]) => name === stop);
  if (process.env.NODE_ENV !== "production" && !named) {
    const names = Object.keys(stops ?? {}).map((name) => `"${name}"`);
    const remedy = names.length > 0 ? `Use one of ${names.join(", ")}.` : "Name it in that page's stops.";
    reportOnce(`page ${page} has no stop "${stop}". ${remedy}`);
  }
  return named ? named[1] : 0;
}

function destinationOf(pages: SceneGroup, target: PageTarget): Destination | undefined {
  const members = measuredMembers(pages);
  const member = members[Math.floor(clamp(target.page, 0, members.length - 1))];
  return member && placeInHold(member.layout, shareOf(member, target));
}

/** `view` gives the story's window, once it has one. */
export function createPager(pages: SceneGroup, view: () => Window | undefined): Pager {
  let current: { target: PageTarget; move: Move } | undefined;
  return {
    go(target, instant = false) {
      current?.move.stop();
      current = { target, move: moveTo(() => destinationOf(pages, target), { instant, view: view() }) };
    },
    heading: () => (current?.move.isRunning() ? current.target : undefined),
    stop: () => current?.move.stop(),
  };
}
