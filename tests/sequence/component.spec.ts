import { spawnSync } from "node:child_process";
import sharp from "sharp";
import { bundle } from "../harness/bundle.js";
import { axeFindings, expect, frames as displayFrames, test } from "../harness/test.js";
import { entry, footage, gate, images, loaded, numbered, poll, reel, seen, show, shows } from "./footage.js";

const listing = (count: number, fields = {}) => {
  const frames = Array.from({ length: count }, (_, index) => ({ file: `f/${index}.png` }));
  return reel({ layout: "sequence", width: 64, height: 36, frames, ...fields });
};

for (const react of [18, 19] as const) {
  test(`React ${react}: the server's poster gives way to a frame, with no shift @quick`, async ({
    open,
    page,
    problems,
  }) => {
    const input = await bundle("tests/sequence/render.tsx", { react, platform: "node" });
    const rendered = spawnSync(process.execPath, { input, encoding: "utf8" });
    expect(rendered.stderr).toBe("");
    const routes = { ...footage(4).routes, "/reel.json": listing(4), "/poster.png": await numbered(9) };
    const script = await bundle("tests/sequence/hydrate.tsx", { react });
    const body = `<div id="root">${rendered.stdout.trim()}</div>`;
    await open({ entry: "tests/sequence/hydrate.tsx", body, routes: { ...routes, "/app.js": "" } });
    await expect(page.locator("#hero img")).toBeVisible();
    const before = await page.locator("p").boundingBox();
    expect(await page.locator("#hero").boundingBox()).toMatchObject({ width: 1000, height: 562.5 });

    await page.addScriptTag({ content: script, type: "module" });
    await expect(page.locator("#hero img")).toHaveCount(0);
    await expect(page.getByRole("img", { name: "The watch turns" })).toBeVisible();
    const shot = await page.screenshot();
    const middle = await sharp(shot).extract({ left: 500, top: 200, width: 1, height: 1 }).raw().toBuffer();
    expect([...middle].slice(0, 3)).toEqual([16, 0, 128]);
    expect(await page.locator("p").boundingBox()).toEqual(before);
    expect(await axeFindings(page)).toEqual([]);
    expect(problems).toEqual([]);
  });
}

test("when getContext returns null, the poster shows and no frame is fetched", async ({ open, page, problems }) => {
  const { routes } = footage(3);
  const posters = { "/own.png": await numbered(8), "/reel.png": await numbered(9) };
  const site = await open({
    entry,
    routes: { ...routes, ...posters, "/reel.json": listing(3, { poster: "reel.png" }) },
  });
  await page.evaluate(() => (HTMLCanvasElement.prototype.getContext = () => null));
  for (const [props, poster] of [
    [{ src: "/reel.json", poster: "/own.png" }, /own\.png/],
    [{ src: "/reel.json" }, /reel\.png/],
  ]) {
    await show(page);
    await show(page, props);
    await expect(page.locator("img")).toHaveAttribute("src", poster);
    await expect(page.locator("img")).toBeVisible();
  }
  await expect.poll(() => images(site).sort()).toEqual(["/own.png", "/reel.png"]);
  expect(problems).toEqual([expect.stringContaining("no 2D context")]);
});

test("control passes from scroll to a number and back on one canvas, with no blank or request @quick", async ({
  open,
  page,
}) => {
  const { frames, routes } = footage(10);
  const site = await open({
    entry,
    routes,
    body: '<div id="root" style="position:fixed"></div><p style="height:3000px">',
  });
  await show(page, { frames, progress: "$scroll" });
  await loaded(page);
  await page.evaluate(() => scrollTo(0, 350));
  await shows(page, 3);
  const canvas = await page.locator("canvas").elementHandle();
  for (const [progress, frame] of [
    [0.85, 8],
    ["$scroll", 3],
    [1, 9],
    [-1, 0],
    [NaN, 0],
    [7, 9],
  ]) {
    const atOnce = await page.evaluate((props) => (window.show(props), window.onCanvas()), { frames, progress });
    expect(atOnce).not.toBe(-1);
    await shows(page, frame);
  }
  expect(await canvas.evaluate((element) => element.isConnected)).toBe(true);
  expect(images(site)).toHaveLength(10);
});

test("fills a parent that has a height, else takes the frames' shape, and yields to a class", async ({
  open,
  page,
}) => {
  const { frames, routes } = footage(1, { width: 400, height: 200 });
  const rules = ".fixed{height:90px}.square{aspect-ratio:1;width:50px}.low{max-height:70px}.tall{min-height:900px}";
  await open({ entry, routes, body: `<style>${rules}</style><div id="root"></div>` });
  for (const [parent, className, size] of [
    ["", "", [1000, 500]],
    ["width:300px;height:400px", "", [300, 400]],
    ["display:inline-block", "", [400, 200]],
    ["display:flex;width:200px", "", [200, 100]],
    ["", "fixed", [1000, 90]],
    ["", "square", [50, 50]],
    ["", "low", [1000, 70]],
    ["", "tall", [1000, 900]],
  ]) {
    await page.locator("#root").evaluate((root, css) => (root.style.cssText = css), parent);
    await show(page, { frames, progress: 0, className, fit: "cover", style: { objectPosition: "0% 100%" } });
    await poll(async () => Object.values(await page.locator("canvas").boundingBox()).slice(2)).toEqual(size);
  }
  await expect(page.locator("canvas")).toHaveCSS("object-fit", "cover");
  await expect(page.locator("canvas")).toHaveCSS("object-position", "0% 100%");
  await show(page, { frames, progress: 0, alt: "", hidden: true, title: "Passed on" });
  await expect(page.getByTitle("Passed on")).toBeHidden();
  expect(await page.getByTitle("Passed on").getAttribute("role")).toBeNull();
});

test("a pinned page loads it a screen ahead, is filled by it, and scrubs it", async ({ open, page, problems }) => {
  const routes = { ...footage(12).routes, "/reel.json": listing(12) };
  const site = await open({ entry: "tests/sequence/scroll-story.tsx", routes });
  await page.getByText("Five").waitFor();
  await displayFrames(page, 5);
  expect(site.requests).not.toContain("/reel.json");
  for (const [top, frame] of [
    [700, 0],
    [1850, 0],
    [2450, 6],
    [2990, 11],
    [2050, 2],
  ]) {
    await page.evaluate((to) => scrollTo(0, to), top);
    await poll(() => page.evaluate(() => window.shown)).toBe(frame);
  }
  expect(await page.locator("canvas").boundingBox()).toEqual({ x: 0, y: 0, width: 1000, height: 600 });
  expect(problems).toEqual([]);
});

test("a canvas that lost its context is drawn again", async ({ open, page }) => {
  const { frames, routes } = footage(1);
  await open({ entry, routes });
  await show(page, { frames, progress: 0 });
  await shows(page, 0);
  await page.locator("canvas").evaluate((canvas) => {
    canvas.getContext("2d").reset();
    canvas.dispatchEvent(new Event("contextrestored"));
  });
  await shows(page, 0);
});

test.describe("on the clock", () => {
  /** Opens a page whose time passes only when told, on a display of `hertz`. */
  async function openStill({ open, page }, routes, hertz = 60) {
    await open({ entry, routes });
    await page.evaluate((period) => {
      let now = performance.now();
      let last = 0;
      const due = new Map();
      performance.now = () => now;
      window.requestAnimationFrame = (job) => (due.set(++last, job), last);
      window.cancelAnimationFrame = (id) => due.delete(id);
      window.pass = (ms) => {
        for (let left = Math.round(ms / period); left--;) {
          now += period;
          const jobs = [...due.values()];
          due.clear();
          for (const job of jobs) job(now);
        }
      };
    }, 1000 / hertz);
    return (ms: number) => page.evaluate((length) => window.pass(length), ms);
  }
  const decoded = (page, count) => poll(() => page.evaluate(() => window.liveBytes())).toBe(count * 64 * 36 * 4);

  for (const hertz of [60, 120]) {
    test(`25 fps is 25 frames a second at ${hertz} Hz, round a loop`, async ({ open, page }) => {
      const { frames, routes } = footage(20);
      const pass = await openStill({ open, page }, routes, hertz);
      await show(page, { frames, fps: 25 });
      await decoded(page, 20);
      await pass(1017);
      expect((await seen(page)).frames).toEqual(Array.from({ length: 26 }, (_, step) => step % 20));
    });
  }

  test("a ping-pong clip keeps its order, durations and repeats, then ends @quick", async ({ open, page }) => {
    const frames = [25, 45, 25].map((duration, index) => ({ file: `f/${index}.png`, duration }));
    const clips = [{ name: "wave", frames: [0, 1, 2], direction: "pingpong", repeat: 2 }];
    const pass = await openStill(
      { open, page },
      { ...footage(3).routes, "/reel.json": listing(3, { frames, clips }) },
      1000,
    );
    await show(page, { src: "/reel.json", clip: "wave" });
    await decoded(page, 3);
    await pass(69);
    expect((await seen(page)).frames).toEqual([0, 1]);
    await pass(95);
    expect(await seen(page)).toMatchObject({ frames: [0, 1, 2, 1, 0], ends: 0 });
    await pass(100);
    expect(await seen(page)).toMatchObject({ frames: [0, 1, 2, 1, 0], ends: 1 });
  });

  test("time waits for a late frame, and while playing is false", async ({ open, page }) => {
    const { frames, routes } = footage(10);
    const { openAll } = gate(routes, ["/f/3.png"]);
    const pass = await openStill({ open, page }, routes);
    await show(page, { frames, loop: false });
    await decoded(page, 9);
    await pass(5000);
    openAll();
    await shows(page, 3);
    await show(page, { frames, loop: false, playing: false });
    await pass(5000);
    await shows(page, 3);
    await show(page, { frames, loop: false });
    await pass(5000);
    await shows(page, 9);
    expect((await seen(page)).ends).toBe(1);
  });

  test("no later frame flashes before a late first one", async ({ open, page }) => {
    const { frames, routes } = footage(5);
    const { openAll } = gate(routes, ["/f/0.png"]);
    await openStill({ open, page }, routes);
    await show(page, { frames });
    await decoded(page, 4);
    openAll();
    await shows(page, 0);
    expect((await seen(page)).frames).toEqual([0]);
  });

  test("a loop rests under reduced motion, and plays when that is lifted", async ({ open, page }) => {
    const { frames, routes } = footage(3);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open({ entry, routes });
    await show(page, { frames, fps: 60 });
    await decoded(page, 3);
    await displayFrames(page, 6);
    expect((await seen(page)).frames).toEqual([0]);
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await poll(async () => (await seen(page)).frames.length).toBeGreaterThan(4);
  });
});
