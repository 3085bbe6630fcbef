import { spawn, type ChildProcess } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { root } from "../../scripts/run.mjs";
import { environmentFor, scratchApp, tarball, type Scratch } from "../harness/scratch.js";
import { axeFindings, expect, frames, test } from "../harness/test.js";
import { talkFiles, talkPackages } from "../mdx/next-talk.js";

const quiet = { NEXT_TELEMETRY_DISABLED: "1" };
let app: Scratch;
let server: ChildProcess | undefined;
let url: string;

test.describe.configure({ mode: "serial" });

test.beforeAll(async () => {
  test.setTimeout(420_000);
  app = scratchApp("apps/next");
  app.write({ ...talkFiles, "app/css/page.tsx": readFileSync(join(import.meta.dirname, "fixtures/css-page.tsx")) });
  await app.install(await tarball(), ...talkPackages);
  await app.run("next", ["build"], quiet);
  const env = { ...environmentFor(app.folder), ...quiet };
  const started = (server = spawn("next", ["start", "--hostname=127.0.0.1", "--port=0"], { cwd: app.folder, env }));
  url = await new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk: Buffer) => {
      output += chunk;
      if (output.includes("Ready")) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)![0]);
    };
    started.stdout.on("data", read);
    started.stderr.on("data", read);
    started.on("error", reject).on("exit", () => reject(new Error(output)));
  });
});

test.afterAll(() => {
  server?.kill("SIGKILL");
  app.remove();
});

/** Where an element's centre is, and its opacity. */
const look = (page: Page, selector: string) =>
  page.locator(selector).evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2), +(+getComputedStyle(element).opacity).toFixed(2)];
  });
const hydrated = (page: Page) => page.waitForFunction(() => document.getAnimations().length > 0);
const scroll = (page: Page, screens: number) => page.evaluate((by) => scrollTo(0, by * innerHeight), screens);

test("the server's first frame stays put through hydration, and then the story animates", async ({
  page,
  problems,
}) => {
  const sources = readdirSync(join(root, "apps/next/app")).map((name) =>
    readFileSync(join(root, "apps/next/app", name)),
  );
  expect(sources.join()).not.toContain("use client");

  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/*.js", (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: "commit" });
  await expect.poll(() => look(page, ".title")).toEqual([500, 252, 1]);
  await frames(page);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);

  release();
  await hydrated(page);
  await frames(page, 4);
  expect(await look(page, ".title")).toEqual([500, 252, 1]);

  await scroll(page, 0.25);
  await expect.poll(() => look(page, ".statement")).toEqual([500, 300, 0.25]);
  await expect.poll(() => look(page, ".title")).toEqual([500, 202, 0.75]);
  await scroll(page, 1.4);
  await expect.poll(() => look(page, ".statement")).toEqual([500, 300, 0.6]);
  await scroll(page, 4);
  await expect.poll(() => look(page, ".moon")).toEqual(await look(page, ".sun"));
  expect(problems).toEqual([]);
});

test("nothing shifts, in loading or in reading to the end", async ({ page }) => {
  await page.goto(url);
  await hydrated(page);
  for (let screens = 0; screens <= 5; screens += 0.25) {
    await scroll(page, screens);
    await frames(page);
  }
  const shifts = () =>
    page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: "layout-shift", buffered: true });
      return observer
        .takeRecords()
        .map(({ value, sources }) => `${value}: ${sources.map(({ node }) => node?.className)}`);
    });
  expect(await shifts()).toEqual([]);

  // A shift would have been seen.
  await page.locator(".facts").evaluate((list) => (list.style.marginTop = "100px"));
  await expect.poll(shifts).not.toEqual([]);
});

test("axe finds nothing on any page, and the keyboard reaches the end and returns", async ({ page }) => {
  await page.goto(url);
  await hydrated(page);
  for (const screens of [5, 4, 1, 0]) {
    await scroll(page, screens);
    await frames(page, 3);
    expect(await axeFindings(page)).toEqual([]);
  }
  await page.keyboard.press("Tab");
  await expect(page.locator("a:focus")).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect.poll(() => look(page, ".title")).toEqual([500, 252, 1]);
});

test("an MDX page is a deck, and code that the build or a server highlighted brings no Shiki", async ({
  page,
  problems,
}) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const forward = page.locator("[data-code-line=forward]");
  await page.goto(`${url}/talk#/3`);
  await expect(forward).toBeVisible();
  await expect(forward).toHaveText(["const progress = scrollY / height;"]);
  await page.keyboard.press("ArrowRight");
  await expect(forward).toHaveText([/^const frame/, "draw(frame);"]);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".katex-display")).toBeInViewport();
  await Promise.all(scripts);

  await page.goto(`${url}/talk/code#/1/1`);
  await expect(forward.locator("[data-code-token=keyword]")).toHaveText("FROM");
  const loaded = (await Promise.all(scripts)).join();
  expect(loaded).toContain("data-code-line");
  expect(loaded).not.toContain("scopeName");
  expect(problems).toEqual([]);
});

test("a story from scrollreel/css moves, and none of the library reaches the browser", async ({ page, problems }) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const sheets = () =>
    page.locator("style").evaluateAll((all) => all.map(({ nonce, textContent }) => ({ nonce, textContent })));
  for (const nonce of ["", "abc"]) {
    await page.goto(`${url}/css?nonce=${nonce}`, { waitUntil: "networkidle" });
    await scroll(page, 50.25);
    await expect.poll(() => look(page, "#pin-50")).toEqual([500, 250, 0.75]);
    const ours = (await sheets()).filter(({ textContent }) => textContent.includes("scrollreel"));
    expect(new Set(ours.map((sheet) => sheet.nonce))).toEqual(new Set([nonce]));
    const keyframes = ours.flatMap(({ textContent }) => textContent.match(/@keyframes [\w-]+/g) ?? []);
    expect(keyframes).toEqual([...new Set(keyframes)]);
    await Promise.all(scripts);
  }
  expect(scripts).not.toEqual([]);
  expect((await Promise.all(scripts)).join()).not.toContain("scrollreel");
  expect(problems).toEqual([]);
});
