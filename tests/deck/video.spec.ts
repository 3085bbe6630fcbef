import { filmRoutes, hasFfmpeg } from "../video/films.js";
import { expect, press, test } from "./deck-test.js";

test.skip(!hasFfmpeg, "needs ffmpeg");

test("a VideoSequence on the next slide waits at its start, and plays when the slide shows", async ({ page, show }) => {
  await show("video", {}, { entry: "tests/deck/fixtures/video.tsx", routes: filmRoutes(["vp9.webm"]) });
  // The same film on the slide in view is the clock. Once it has looped, the other would have ended.
  await page.waitForFunction(() => window.seen.current.some((frame, index, all) => frame < all[index - 1]));
  expect(await page.evaluate(() => window.seen.next.filter((frame) => frame > 0))).toEqual([]);
  await press(page, "PageDown");
  await page.waitForFunction(() => window.seen.next.at(-1) === 47);
  expect(await page.evaluate(() => window.seen.next[0])).toBeLessThan(47);
});
