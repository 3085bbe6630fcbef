import { engines } from "../engines/browsers.js";
import { serve } from "../harness/server.js";
import { expect, test } from "../harness/test.js";
import { markupOf } from "./css-test.js";

const headings = () =>
  [...document.querySelectorAll("h1")].map((heading) => {
    const { opacity, position } = getComputedStyle(heading);
    return { opacity: Math.round(Number(opacity) * 100) / 100, position };
  });

for (const [name, { start, missing }] of Object.entries(engines)) {
  test(`${name}: a story moves if there are view timelines, and else is at rest`, async () => {
    test.skip(missing.length > 0, `needs ${missing.join(", ")}`);
    test.slow();
    const site = await serve({
      routes: { "/": `<!doctype html><body style="margin:0">${await markupOf("text", {}, 19)}` },
    });
    const browser = await start();
    try {
      await browser.goto(site.url);
      await browser.run(() => scrollTo(0, 150));
      const moves = await browser.run(() => CSS.supports("animation-timeline", "view()"));
      if (name === "WebKit") expect(moves).toBe(true);
      await expect
        .poll(() => browser.run(headings))
        .toEqual([
          { opacity: moves ? 0.75 : 1, position: moves ? "fixed" : "absolute" },
          { opacity: moves ? 0.25 : 1, position: "static" },
          { opacity: 1, position: "static" },
        ]);
    } finally {
      await browser.close();
      site.close();
    }
  });
}
