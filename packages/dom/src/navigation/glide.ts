import { clamp } from "@scrollreel/core/internal";
import { scheduleRead, unschedule } from "../platform/frame-loop.js";
import { reducedMotion } from "../platform/media.js";
import type { Layout } from "../scroll/layout.js";
import { readPosition, scrollTo } from "../scroll/scroller.js";
import { noticeScroll } from "../scroll/tracker.js";
import { isCoasting } from "./coasting.js";

export interface Destination {
  layout: Layout;
  position: number;
}

export interface Glide {
  isRunning(): boolean;
  stop(): void;
}

const GLIDE_MS = 500;
/** Even a jump is repeated, since pages that were mounted or resized just now take two frames to fit their scroller. */
const FEWEST_STEPS = 3;

const easeOut = (time: number): number => 1 - (1 - time) ** 3;

/**
 * Scrolls to a destination, which is asked for again in each frame.
 * A browser's own smooth scroll cannot follow a moving target, nor be stopped without swallowing a turn of the wheel.
 */
export function glide(destination: () => Destination | undefined, instant: boolean): Glide {
  const { pathname } = location;
  let running = true;
  let began = performance.now();
  let steps = 0;
  let last: { from: number; to: number; reached: number } | undefined;

  /** Returns false if someone else has scrolled. When the destination has moved, the browser may have, to keep up. */
  function advance({ layout, position: to }: Destination, time: number): boolean {
    const position = readPosition(layout);
    if (last && last.to !== to) steps = 0;
    else if (last && Math.abs(position - last.reached) > 1) return false;
    const from = last?.from ?? position;
    scrollTo(layout, from + (to - from) * easeOut(time));
    noticeScroll(layout);
    last = { from, to, reached: readPosition(layout) };
    return true;
  }

  /** Returns whether another step is due. */
  function takeStep(): boolean {
    if (location.pathname !== pathname) return false;
    const target = destination();
    if (target && !last && isCoasting(target.layout.scroller)) {
      began = performance.now();
      return true;
    }
    const time = instant || reducedMotion.get() ? 1 : clamp((performance.now() - began) / GLIDE_MS);
    if (target && !advance(target, time)) return false;
    steps++;
    return steps < FEWEST_STEPS || time < 1;
  }

  function step(): void {
    running = takeStep();
    if (running) scheduleRead(step);
  }

  step();
  return {
    isRunning: () => running,
    stop() {
      running = false;
      unschedule(step);
    },
  };
}
