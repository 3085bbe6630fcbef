// Steers a fixture made with `stage`, and reads what is on screen.
import sharp from "sharp";
import type { SiteOptions } from "../harness/server.js";
import { expect, frames, test as base } from "../harness/test.js";

export { expect };
export const drivers = ["native", "script"] as const;

export const test = base.extend({
  story: async ({ page, open }, provide) => {
    const story = {
      async open(fixture: string, name?: string, props?: object, options?: SiteOptions, path?: string) {
        await open({ entry: `tests/scroll/fixtures/${fixture}.tsx`, ...options }, path);
        if (name) await story.show(name, props);
      },
      async show(name: string | null, props: object = {}) {
        await page.evaluate(([n, p]) => window.show(n, p), [name, props]);
        await frames(page, 3);
      },
      /** Scrolls the window, or an element, at once. */
      async go(position: number, scroller?: string, side = "top") {
        await page.evaluate(
          ([at, id, key]) => (id ? document.getElementById(id) : window).scrollTo({ [key]: at, behavior: "instant" }),
          [position, scroller, side],
        );
        await frames(page);
      },
      style: (id: string, property: string) =>
        page.locator(`#${id}`).evaluate((element, name) => getComputedStyle(element)[name], property),
      opacity: async (id: string) => Number(await story.style(id, "opacity")),
      box: (id: string) => page.locator(`#${id}`).evaluate((element) => element.getBoundingClientRect().toJSON()),
      async centre(id: string) {
        const { x, y, width, height } = await story.box(id);
        return [Math.round(x + width / 2), Math.round(y + height / 2)];
      },
      /** The id of what a click at a point would hit. */
      hit: (x: number, y: number) =>
        page.evaluate((at) => document.elementFromPoint(...at)?.closest("[id]")?.id, [x, y]),
      /** The red, green and blue that are painted at a point. */
      async pixel(x: number, y: number) {
        const picture = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
        return [...(await sharp(picture).removeAlpha().raw().toBuffer())];
      },
      scrollY: () => page.evaluate(() => scrollY),
      /** Empties the fixture's log. */
      log: () => page.evaluate(() => window.log.splice(0)),
    };
    await provide(story);
  },
});
