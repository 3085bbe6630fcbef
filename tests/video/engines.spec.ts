import { missingPrograms } from "../../scripts/browsers.mjs";
import { engines } from "../engines/browsers.js";
import { serve } from "../harness/server.js";
import { expect, test } from "../harness/test.js";
import { film, filmRoutes, hasFfmpeg } from "./films.js";
import { entry, smallBudget, stopsAt, tolerance } from "./steer.js";

const common = ["b-frames.mp4", "rotated-90.mov", "variable.webm"];
/** Firefox's own element ignores an edit list, and WebKitGTK loses frames of open groups. */
const namesFor = {
  Firefox: { decoded: [...common, "edit-list.mp4", "open-groups.mp4"], sought: common },
  WebKit: { decoded: [...common, "edit-list.mp4"], sought: common },
};

for (const [engine, { start, missing }] of Object.entries(engines)) {
  test(`${engine} shows the frame that ffmpeg decodes, with WebCodecs and without`, async () => {
    const { decoded, sought } = namesFor[engine];
    const codecs =
      engine === "WebKit" ? Object.keys(missingPrograms()).filter((name) => name.startsWith("libgst")) : [];
    const lacking = [...missing, ...codecs, ...(hasFfmpeg ? [] : ["ffmpeg"])];
    test.skip(lacking.length > 0, `needs ${lacking.join(", ")}`);
    test.slow();
    const site = await serve({ entry, routes: filmRoutes(decoded) });
    const browser = await start();
    try {
      await browser.goto(site.url);
      await expect.poll(() => browser.run(() => "show" in window)).toBe(true);
      for (const seeks of [false, true]) {
        if (seeks) await browser.run(() => delete window.VideoDecoder);
        for (const name of seeks ? sought : decoded) {
          const props = { src: `/${name}`, memoryBudget: smallBudget };
          const stops = stopsAt(film(name), [30, 0, 12, 19, film(name).edges.length - 2]);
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
