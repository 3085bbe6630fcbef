import { expect, test } from "../harness/test.js";
import { film, filmRoutes, hasFfmpeg } from "./films.js";
import { entry, expectTour, seen, showAfresh, smallBudget, tourOf } from "./steer.js";

test.skip(!hasFfmpeg, "needs ffmpeg");

const names = [
  "short-groups.mp4",
  "b-frames.mp4",
  "open-groups.mp4",
  "one-key.mp4",
  "variable.mp4",
  "edit-list.mp4",
  "cut-end.mp4",
  "rearranged.mov",
  "late-start.mp4",
  "rotated-90.mov",
  "trimmed-90.mp4",
  "rotated-180.mp4",
  "rotated-270.mp4",
  "fragmented.mp4",
  "long-sound.mov",
  "untagged.mp4",
  "vp9.webm",
  "variable.webm",
  "vp8.webm",
];

for (const decoder of ["WebCodecs", "a video element"]) {
  test(`${decoder} shows the frame that ffmpeg decodes, in any order`, async ({ open, page }) => {
    test.slow();
    const seeks = decoder !== "WebCodecs";
    await open({ entry, routes: filmRoutes(names), mode: "production" });
    if (seeks) await page.evaluate(() => delete window.VideoDecoder);
    for (const name of names) {
      await showAfresh(page, { src: `/${name}`, memoryBudget: smallBudget });
      await expectTour(page, name, tourOf(film(name), !seeks && name === "open-groups.mp4"));
      const size = /-(90|270)/.test(name) ? { width: 64, height: 96 } : { width: 96, height: 64 };
      const { metadata, errors, seeks: seekCount } = await seen(page);
      expect.soft(metadata.at(-1), name).toEqual({ frames: film(name).edges.length - 1, ...size });
      expect.soft({ errors, seeks: seekCount > 0 }, name).toEqual({ errors: [], seeks });
    }
  });
}
