import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { serve } from "../harness/server.js";
import { expect, test as base } from "../harness/test.js";

/** Every test runs under a sub-path, where an address that starts at the host's root finds nothing. */
const PREFIX = "/some/where/";

type Mode = "production" | "development";

interface Site {
  url: string;
  folder: string;
  requests: string[];
}

/** Builds the site once for the whole run. The first worker to ask does it, and the others wait. */
async function builtSite(outputDir: string, mode: Mode): Promise<string> {
  const folder = join(outputDir, `site-${mode}`);
  const draft = `${folder}-draft`;
  if (!existsSync(folder) && mkdirSync(`${folder}-lock`, { recursive: true })) {
    try {
      execFileSync(process.execPath, [join(root, "scripts/start.mjs"), "--build", draft], {
        env: { ...process.env, NODE_ENV: mode },
      });
    } finally {
      // After a failure the others stop waiting, and fail too.
      mkdirSync(draft, { recursive: true });
      renameSync(draft, folder);
    }
  }
  await expect.poll(() => existsSync(folder), { timeout: 0 }).toBe(true);
  return folder;
}

async function serveSite(outputDir: string, mode: Mode, provide: (site: Site) => Promise<void>) {
  const folder = await builtSite(outputDir, mode);
  const { url, requests, close } = await serve({ folders: { [PREFIX]: folder } });
  await provide({ url: url + PREFIX, folder, requests });
  close();
}

export const test = base.extend<{ visit: (path: string) => Promise<void> }, { site: Site; developmentSite: Site }>({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    ({}, provide, { project }) => serveSite(project.outputDir, "production", provide),
    { scope: "worker", timeout: 600_000 },
  ],
  /** The site with the warnings of React and Scrollreel left in. It waits for `site`, which draws the artwork. */
  developmentSite: [
    ({ site: _ }, provide, { project }) => serveSite(project.outputDir, "development", provide),
    { scope: "worker", timeout: 600_000 },
  ],
  /** Opens a page and waits for it to come alive. The test fails if the console shows a problem. */
  visit: async ({ page, site, problems }, provide) => {
    await provide(async (path) => {
      await page.goto(site.url + path);
      await page.waitForFunction(() =>
        [...document.querySelectorAll("#tools button, [data-app] > div, [data-app] > article")].every((element) =>
          Object.keys(element).some((key) => key.startsWith("__reactProps")),
        ),
      );
    });
    expect(problems).toEqual([]);
  },
});

export { expect };
