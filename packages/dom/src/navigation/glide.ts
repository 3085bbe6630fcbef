import { clamp } from "@scrollreel/core/internal";
import { scheduleRead, unschedule } from "../platform/frame-loop.js";
import { reducedMotion } from "../platform/media.js";
import { readPosition, scrollTo, type Layout } from "../scroll/layout.js";

const GLIDE_MS = 500;
/** Even a jump is repeated, since pages that were mounted just now take two frames to fit their scroller. */
const FEWEST_STEPS = 3;

/**
 * Scrolls to where a scene has just come in, or to where it starts to leave, and returns a way to stop.
 * A browser's own smooth scroll cannot follow a moving target, nor be stopped without swallowing a turn of the wheel.
 */
export function glide(target: () => Layout | undefined, mark: "inEnd" | "outStart", instant?: boolean): () => void {
  const began = performance.now();
  const { pathname } = location;
  let from: number | undefined;
  let last: number | undefined;
  let steps = 0;

  function step(): void {
    const layout = target();
    const time = instant || reducedMotion.get() ? 1 : clamp((performance.now() - began) / GLIDE_MS);
    if (layout) {
      const position = readPosition(layout);
      // Someone else has scrolled, or the route has changed.
      if (Math.abs(position - (last ?? position)) > 1 || location.pathname !== pathname) return;
      from ??= position;
      scrollTo(layout, from + (layout.marks[mark] - from) * (1 - (1 - time) ** 3));
      last = readPosition(layout);
    }
    if (++steps < FEWEST_STEPS || time < 1) scheduleRead(step);
  }

  step();
  return () => unschedule(step);
}
