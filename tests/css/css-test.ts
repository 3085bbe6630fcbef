// Opens a story as static markup from `scrollreel/css`, or on the script driver.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { bundle } from "../harness/bundle.js";
import { expect, frames, test as base } from "../harness/test.js";

export { expect };

const styles = readFileSync(join(import.meta.dirname, "fixtures/stories.css"), "utf8");

export async function markupOf(story: string, props: object, react: 18 | 19): Promise<string> {
  const module = { exports: {} };
  const code = await bundle("tests/css/fixtures/server.tsx", { platform: "node", react });
  compileFunction(code, ["module", "require"])(module, createRequire(import.meta.url));
  return module.exports.render(story, props);
}

export const test = base.extend({
  viewport: { width: 640, height: 400 },
  story: async ({ page, open }, provide) => {
    await provide({
      /** `css` is added to the page's stylesheet, and `policy` is its content security policy. */
      async openStatic(name: string, { props = {}, react = 19, css = "", policy = "" } = {}) {
        const markup = await markupOf(name, props, react);
        const html = `<!doctype html><style nonce="${props.nonce}">${styles}${css}</style><div id="root">${markup}</div>`;
        const headers = { "content-type": "text/html", "content-security-policy": policy };
        await open({ routes: { "/": (_, response) => response.writeHead(200, headers).end(html) } });
        await frames(page);
      },
      async openScripted(name: string) {
        const body = `<style>${styles}</style><div id="root"></div>`;
        await open({ entry: "tests/css/fixtures/script.tsx", body }, `/?story=${name}`);
        await page.waitForSelector("#root > *", { state: "attached" });
        await frames(page, 3);
      },
      /** Jumps along whichever way the page scrolls. */
      async go(position: number) {
        await page.evaluate((at) => {
          const { scrollHeight, clientHeight } = document.documentElement;
          scrollTo(scrollHeight > clientHeight ? { top: at } : { left: at });
        }, position);
        await frames(page);
      },
    });
  },
});
