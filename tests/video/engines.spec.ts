import { missingPrograms } from "../../scripts/browsers.mjs";
import { engines } from "../engines/browsers.js";
import { serve } from "../harness/server.js";
import { expect, test } from "../harness/test.js";
import { film, filmRoutes, hasFfmpeg } from "./films.js";
import { entry, smallBudget, stopsAt, tolerance } from "./steer.js";

const names = [
  "b-frames.mp4",
  "rotated-90.mov",
  "variable.webm",
  "variable.mp4",
  "edit-list.mp4",
  "rearranged.mov",
  "open-groups.mp4",
];

/** WebKitGTK's decoder loses frames of open groups, which then come from seeking. */
const mayFallBack = (engine: string, name: string) => engine === "WebKit" && name === "open-groups.mp4";

for (const [engine, { start, missing }] of Object.entries(engines)) {
  test(`${engine} shows the frame that ffmpeg decodes, with WebCodecs and without`, async () => {
    const codecs =
      engine === "WebKit" ? Object.keys(missingPrograms()).filter((name) => name.startsWith("libgst")) : [];
    const lacking = [...missing, ...codecs, ...(hasFfmpeg ? [] : ["ffmpeg"])];
    test.skip(lacking.length > 0, `needs ${lacking.join(", ")}`);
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
          const stops = stopsAt(film(name), [30, 0, 12, 19, film(name).edges.length - 2]);
          await browser.run((all) => (window.clear(), window.show(all)), props);
          const faults = await browser.run((...args) => window.tour(...args), name, stops, tolerance);
          const didSeek = await browser.run(() => window.seen.seeks > 0);
          expect.soft(faults, name).toEqual([]);
          if (!mayFallBack(engine, name)) expect.soft(didSeek, name).toBe(seeks);
        }
      }
    } finally {
      site.close();
      await browser.close();
    }
  });
}
