import type { Page } from "@playwright/test";

/** A frozen page draws at each multiple of this. */
export const FRAME_MS = 16;

/**
 * Call it before opening the page, whose time then starts at 0 and passes only through `page.clock`.
 * Installing the clock and then pausing it would let in the real time between the two, and so shift every frame.
 */
export function freezeTime(page: Page) {
  return page.clock.pauseAt("2100-01-01");
}
