// The browser scrolls to a link's or the focus's target first. Ours is the last word, once the page is still again.
import type { Source } from "@scrollreel/core";
import { scheduleRead, unschedule } from "../platform/frame-loop.js";
import { createValue } from "../platform/value.js";
import { readOffsets } from "../scroll/scroller.js";
import { scrollersInUse } from "../scroll/tracker.js";
import { isCoasting } from "./coasting.js";

/**
 * Runs when the page is still, and may return a step to run when it is still again.
 * `overruled` means that a smooth-scroll library was running meanwhile, and may have undone the browser's scroll.
 */
export type SeekStep = (overruled: boolean) => SeekStep | undefined;

/** Frames without movement after which the browser's own scroll is over, and new pages fit their scroller. */
const QUIET_FRAMES = 4;

const [isSeeking, setSeeking] = /* #__PURE__ */ createValue(false);
let waiting: { step: SeekStep; quietFrames: number; scrolled: number; overruled: boolean } | undefined;

/** Whether the page is on its way to a target. */
export const seeking: Source<boolean> = isSeeking;

/** A number that changes when any scroller moves. */
function totalScrolled(): number {
  return scrollersInUse()
    .map(readOffsets)
    .reduce((sum, { x, y }) => sum + x + y, 0);
}

function poll(): void {
  if (!waiting) return;
  const coasting = scrollersInUse().some(isCoasting);
  const scrolled = totalScrolled();
  waiting.overruled ||= coasting;
  waiting.quietFrames = coasting || scrolled !== waiting.scrolled ? 0 : waiting.quietFrames + 1;
  waiting.scrolled = scrolled;
  if (waiting.quietFrames < QUIET_FRAMES) return scheduleRead(poll);
  const next = waiting.step(waiting.overruled);
  if (next) seek(next);
  else cancelSeek();
}

/** Starts to wait, in place of any seek before. */
export function seek(step: SeekStep): void {
  waiting = { step, quietFrames: 0, scrolled: totalScrolled(), overruled: false };
  setSeeking(true);
  scheduleRead(poll);
}

export function cancelSeek(): void {
  waiting = undefined;
  setSeeking(false);
  unschedule(poll);
}
