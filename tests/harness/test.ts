import { createRequire } from "node:module";
// oxlint-disable-next-line no-restricted-imports -- the guard is added here
import { test as base, chromium, expect, type Page } from "@playwright/test";
import { checkPageErrors, expectPageError, watchLaunches } from "./page-errors.js";
import { serve, type SiteOptions } from "./server.js";

type Site = Awaited<ReturnType<typeof serve>>;

watchLaunches(chromium);

export const test = base.extend<{
  /** Serves a fixture and opens it at `path`. */
  open: (options: SiteOptions, path?: string) => Promise<Site>;
  /** Uncaught errors, console errors and console warnings so far. */
  problems: string[];
  pageErrorGuard: void;
}>({
  // An automatic fixture is torn down last, when the test's pages have closed.
  pageErrorGuard: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      await provide();
      checkPageErrors();
    },
    { auto: true },
  ],
  open: async ({ page }, provide) => {
    const sites: Site[] = [];
    await provide(async (options, path = "/") => {
      const site = await serve(options);
      sites.push(site);
      await page.goto(site.url + path);
      return site;
    });
    for (const site of sites) site.close();
  },
  problems: async ({ page }, provide) => {
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => {
      if (["error", "warning"].includes(message.type())) problems.push(message.text());
    });
    await provide(problems);
  },
});

export { expect, expectPageError };

export function frames(page: Page, count = 2) {
  return page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);
}

/** What axe-core finds on the page, one line for each element. */
export async function axeFindings(page: Page): Promise<string[]> {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  return page.evaluate(async () => {
    // Describing each element that passes would take as long as checking it.
    const { violations } = await window.axe.run({ resultTypes: ["violations"] });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`));
  });
}
