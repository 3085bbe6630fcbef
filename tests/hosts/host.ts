// Opens a host app on either library, and takes its picture.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { difference } from "../harness/pixels.js";
import { serve } from "../harness/server.js";
import { expect, frames, test as base } from "../harness/test.js";

export { expect };
export const drivers = ["native", "script"];
export const SCREEN = 400;

/** The share of a picture that may differ: an edge that falls on the next pixel, but no card. */
export const ALIKE = 0.004;

const utilities = readFileSync(join(import.meta.dirname, "fixtures/utilities.css"), "utf8");

export const test = base.extend({
  viewport: { width: 640, height: SCREEN },
  host: async ({ page }, provide) => {
    const sites = [];
    const host = {
      /** `settings` go to the fixture, and `css` is added to its stylesheet. */
      async open(fixture: string, settings: Record<string, string>, css = "") {
        // Under a transition the original's styles trail the scroll, and it is where they end that counts.
        const still = settings.library === "original" ? "* { transition: none !important }" : "";
        const body = `<style>${utilities}${css}${still}</style><div id="root"></div>`;
        const site = await serve({ entry: `tests/hosts/fixtures/${fixture}.tsx`, body });
        sites.push(site);
        await page.goto(`${site.url}/?${new URLSearchParams(settings)}`);
        await page.waitForSelector("#root > *", { state: "attached", timeout: 5000 });
        await frames(page, 4);
      },
      /** Jumps to a position, in whichever element the app's stylesheet has made scroll. */
      async go(top: number) {
        await page.evaluate((at) => {
          const candidates = [document.scrollingElement, document.body, document.getElementById("root")];
          const scroller = candidates.find((candidate) => {
            candidate.scrollTo({ top: at, behavior: "instant" });
            return candidate.scrollTop > 0;
          });
          if (at > 0 && !scroller) throw new Error("Nothing scrolls.");
        }, top);
        await frames(page, 3);
      },
      /** The screen, once it has stopped changing: the original renders a frame or more behind the scroll. */
      async picture(): Promise<Buffer> {
        let last = await page.screenshot();
        for (;;) {
          await frames(page);
          const next = await page.screenshot();
          if (next.equals(last)) return next;
          last = next;
        }
      },
      async picturesAt(positions: number[]): Promise<Buffer[]> {
        const pictures = [];
        for (const position of positions) {
          await host.go(position);
          pictures.push(await host.picture());
        }
        return pictures;
      },
      async expectToShow(expected: Buffer, message?: string) {
        await expect.poll(async () => difference(await page.screenshot(), expected), { message }).toBeLessThan(ALIKE);
      },
    };
    await provide(host);
    for (const site of sites) site.close();
  },
});
