import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { publicFolder } from "../../apps/docs/scripts/artwork/cache.mjs";
import { root } from "../../scripts/run.mjs";
import { expect, test } from "./site-test.js";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Runs `npm start` until `check` is done with it. */
async function whileStarted(env, check: (url: string, warnings: () => string) => Promise<void>) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const command = [join(root, "scripts/start.mjs"), "--host", "127.0.0.1", "--port", `${port}`];
  const server = spawn(process.execPath, command, { cwd: root, env: { ...process.env, ...env } });
  let warnings = "";
  server.stderr.on("data", (text) => (warnings += text));
  const status = () =>
    fetch(url).then(
      (response) => response.status,
      () => 0,
    );
  try {
    await expect.poll(status, { timeout: 120_000 }).toBe(200);
    await check(url, () => warnings);
  } finally {
    server.kill();
  }
}

// `site` is asked for so that the artwork is not drawn twice at once.
test("npm start serves the site on the port given, with no warning from development React", async ({
  page,
  problems,
  site: _,
}) => {
  test.slow();
  await whileStarted({}, async (url) => {
    await page.goto(url);
    await expect(page.getByTestId("hero-frame")).toHaveText(/Frame 01 \/ [1-9]/, { timeout: 60_000 });
    await page.goto(`${url}/scrubber`);
    await expect(page.getByTestId("position")).toHaveText("1 / 24", { timeout: 60_000 });
    await page.goto(`${url}/docs/recipes/#lottie-scrubbing`);
    const lottie = page.frameLocator("iframe[title*=Lottie]");
    await expect(lottie.locator("svg path").first()).toBeAttached({ timeout: 60_000 });
    expect(problems).toEqual([]);
    expect(await (await fetch(`${url}/docs/pack/`)).text()).toContain("<title>scrollreel-pack");
    expect((await fetch(`${url}/no/such/page/`)).status).toBe(404);
  });
});

test("without ffmpeg npm start still serves the site, and says what is missing", async ({ page, site }, info) => {
  test.slow();
  const cache = info.outputPath("artwork");
  cpSync(join(site.folder, "art"), join(cache, "public/art"), { recursive: true });
  cpSync(join(publicFolder, "../art.sha256"), join(cache, "art.sha256"));
  rmSync(join(cache, "public/art/film"), { recursive: true, force: true });
  await whileStarted({ ARTWORK_CACHE: cache, FFMPEG_PATH: join(cache, "ffmpeg") }, async (url, warnings) => {
    expect(warnings()).toContain("ffmpeg was not found");
    await page.goto(`${url}/docs/recipes/#video-scrubbing`);
    const demo = page.frameLocator("iframe[title*=Video]");
    await expect(demo.locator("body")).toContainText("Install ffmpeg", { timeout: 60_000 });
  });
});
