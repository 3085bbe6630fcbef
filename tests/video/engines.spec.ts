import { engines } from "../engines/browsers.js";
import { serve } from "../harness/server.js";
import { expect, test } from "../harness/test.js";
import { film, hasFfmpeg } from "./films.js";
import { filmRoutes } from "./serve-film.js";
import { entry, smallBudget, stopsAt, tolerance } from "./steer.js";

const names = ["b-frames.mp4", "open-groups.mp4", "edit-list.mp4", "rotated-90.mov", "variable.webm"];

for (const [engine, { start, missing }] of Object.entries(engines)) {
  test(`${engine} shows the frame that ffmpeg decodes, with WebCodecs and without`, async () => {
    test.skip(!hasFfmpeg || missing.length > 0, `needs ffmpeg ${missing.join(" ")}`);
    test.slow();
    const site = await serve({ entry, routes: filmRoutes(names) });
    const browser = await start();
    try {
      await browser.goto(site.url);
      await expect.poll(() => browser.run(() => "show" in window)).toBe(true);
      for (const seeks of [false, true]) {
        if (seeks) await browser.run(() => delete window.VideoDecoder);
        for (const name of names) {
          const props = { src: `/${name}`, memoryBudget: smallBudget };
          const stops = stopsAt(film(name), [30, 0, 11, 12, 19, film(name).edges.length - 2]);
          await browser.run((all) => (window.clear(), window.show(all)), props);
          const faults = await browser.run((...args) => window.tour(...args), name, stops, tolerance);
          const didSeek = await browser.run(() => window.seen.seeks > 0);
          expect.soft({ faults, didSeek }, name).toEqual({ faults: [], didSeek: seeks });
        }
      }
    } finally {
      site.close();
      await browser.close();
    }
  });
}
