import { spawnSync } from "node:child_process";
import sharp from "sharp";
import { bundle } from "../harness/bundle.js";
import { axeFindings, expect, frames as displayFrames, test } from "../harness/test.js";
import { numbered } from "../sequence/footage.js";
import { film, filmRoutes, hasFfmpeg } from "./films.js";
import { entry, expectTour, poll, seen, show, showAfresh, smallBudget, stats, stopsAt, tourOf } from "./steer.js";

test.skip(!hasFfmpeg, "needs ffmpeg");

const name = "b-frames.mp4";
const src = `/${name}`;
const visit = (page, ...frames: number[]) => expectTour(page, name, stopsAt(film(name), frames));
const live = (page) =>
  page.evaluate(() => ({
    bytes: window.liveBytes(),
    workers: window.live.workers,
    decoders: window.live.decoders.filter(({ state }) => state !== "closed").length,
  }));

test("a server's poster gives way to a frame, which the scroll picks @quick", async ({ open, page, problems }) => {
  const input = await bundle("tests/video/render.tsx", { platform: "node" });
  const rendered = spawnSync(process.execPath, { input, encoding: "utf8" });
  expect([rendered.stderr, rendered.stdout]).toEqual(["", expect.stringContaining('<img src="/poster.png"')]);
  const routes = { ...filmRoutes([name]), "/poster.png": await numbered(9) };
  await open({ entry: "tests/video/hydrate.tsx", body: `<div id="root">${rendered.stdout.trim()}</div>`, routes });
  await expect(page.locator("img")).toHaveCount(0);

  /** The number in the bar along the top of the picture, read from the screen. */
  async function onScreen() {
    const clip = { x: 0, y: 20, width: 1000, height: 1 };
    const row = await sharp(await page.screenshot({ clip }))
      .greyscale()
      .raw()
      .toBuffer();
    return [0, 1, 2, 3, 4, 5].reduce((sum, bit) => sum + ((row[Math.round((bit + 0.5) * 166)] >> 7) << bit), 0);
  }
  for (const frame of [37, 6]) {
    await page.evaluate((top) => scrollTo(0, top), ((frame + 0.5) / 48) * 1200);
    await poll(onScreen).toBe(frame);
  }
  await expect(page.getByRole("img", { name: "Colours drift" })).toBeVisible();
  expect((await axeFindings(page)).filter((finding) => finding.includes("sequence"))).toEqual([]);
  expect(problems).toEqual([]);
});

test("decodes in one worker within its budget, and holds nothing when far away or gone", async ({ open, page }) => {
  await open({ entry, routes: filmRoutes([name]), body: '<div id="root"></div><div style="height:5000px"></div>' });
  await show(page, { src, memoryBudget: smallBudget });
  await expectTour(page, name, tourOf(film(name)));
  await poll(() => live(page)).toEqual({ bytes: smallBudget, workers: 1, decoders: 0 });
  expect(await page.evaluate(() => window.live.peak)).toBe(smallBudget);
  expect((await stats(page)).decodedBytes).toBe(smallBudget);

  await page.evaluate(() => scrollTo(0, 4000));
  await poll(() => live(page)).toMatchObject({ bytes: smallBudget / 6, workers: 0 });
  await page.evaluate(() => scrollTo(0, 0));
  await visit(page, 3);
  await page.evaluate(() => window.clear());
  expect(await live(page)).toEqual({ bytes: 0, workers: 0, decoders: 0 });
});

test("frames are kept at the size of the box, or of a budget below one frame", async ({ open, page }) => {
  await open({ entry, routes: filmRoutes([name, "rotated-90.mov"]) });
  for (const [props, size] of [
    [{ src, style: { width: 48 } }, [48, 32]],
    [{ src, style: { width: 24 } }, [24, 16]],
    [{ src: "/rotated-90.mov", style: { width: 32, height: 10 }, fit: "cover" }, [32, 48]],
    [{ src, memoryBudget: 2500 }, [30, 20]],
  ]) {
    await show(page, props);
    await poll(() => page.locator("canvas").evaluate(({ width, height }) => [width, height])).toEqual(size);
  }
});

test("a transparent WebM keeps its transparency", async ({ open, page }) => {
  await open({ entry, routes: filmRoutes(["alpha.webm"]) });
  await show(page, { src: "/alpha.webm", progress: 0.5 });
  await poll(() => stats(page)).toMatchObject({ shown: 24 });
  expect(Math.abs((await page.evaluate(() => window.pixels()[3])) - 128)).toBeLessThan(4);
});

test("the clock plays it to its end, and a loop rests under reduced motion", async ({ open, page }) => {
  await open({ entry, routes: filmRoutes([name]) });
  await show(page, { src, progress: null, loop: false, duration: 400 });
  await poll(async () => [(await seen(page)).ends, (await stats(page)).shown]).toEqual([1, 47]);
  const { frames } = await seen(page);
  expect(frames[0]).toBe(0);
  expect(frames).toEqual(frames.toSorted((a, b) => a - b));

  await page.emulateMedia({ reducedMotion: "reduce" });
  await showAfresh(page, { src, progress: null, duration: 400, memoryBudget: smallBudget });
  await poll(() => stats(page)).toMatchObject({ shown: 0 });
  await displayFrames(page, 6);
  expect((await seen(page)).frames).toEqual([0]);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const wraps = async () => (await seen(page)).frames.filter((frame, at, all) => frame < all[at - 1] - 24).length;
  await poll(wraps).toBeGreaterThan(1);
});

test("a decoder that the browser reclaims is replaced, with no error and no seeking", async ({ open, page }) => {
  await open({ entry, routes: filmRoutes([name]) });
  await show(page, { src, worker: false, memoryBudget: smallBudget });
  await visit(page, 2);
  await page.evaluate(() => {
    const { decode } = VideoDecoder.prototype;
    window.reclaim = (decoder) => {
      decoder.close();
      decoder.init.error(new DOMException("Codec reclaimed due to inactivity.", "QuotaExceededError"));
    };
    VideoDecoder.prototype.decode = function (chunk) {
      decode.call(this, chunk);
      if (window.reclaimAtWork) window.reclaim(this);
      window.reclaimAtWork = false;
    };
  });
  await poll(() => stats(page)).toMatchObject({ decodedBytes: smallBudget });
  await page.evaluate(() => window.reclaim(window.live.decoders.at(-1)));
  await visit(page, 9, 30);
  await page.evaluate(() => (window.reclaimAtWork = true));
  await visit(page, 45, 15);
  expect(await page.evaluate(() => window.live.decoders.length)).toBe(3);
  expect(await seen(page)).toMatchObject({ errors: [], seeks: 0 });
  expect(await live(page)).toMatchObject({ workers: 0, decoders: 1 });
  await page.evaluate(() => window.clear());
  expect(await live(page)).toMatchObject({ decoders: 0 });
});

test("seeks a video element where WebCodecs lacks the codec, or fails on it @quick", async ({ open, page }) => {
  await open({ entry, routes: filmRoutes([name]) });
  await page.evaluate(() => (VideoDecoder.prototype.decode = () => JSON.parse("")));
  for (const supported of [true, false]) {
    await page.evaluate((answer) => (VideoDecoder.isConfigSupported = async () => answer), { supported });
    await showAfresh(page, { src, worker: !supported });
    await visit(page, 30, 7);
    expect((await seen(page)).seeks).toBeGreaterThan(0);
  }
});

for (const policy of ["default-src 'self'", "require-trusted-types-for 'script'"]) {
  test(`decodes on the page under ${policy}`, async ({ open, page }) => {
    const headers = { "content-security-policy": policy };
    await open({ entry, routes: filmRoutes([name]), mode: "production", headers });
    await show(page, { src });
    await visit(page, 30, 7);
    expect(await live(page)).toMatchObject({ workers: 0, decoders: 1 });
  });
}

test("warns once of key frames that are far apart, with the command, and refuses bad options", async ({
  open,
  page,
  problems,
}) => {
  await open({ entry, routes: filmRoutes([name, "one-key.mp4"]) });
  for (const file of [name, "one-key.mp4", "one-key.mp4"]) {
    await showAfresh(page, { src: `/${file}` });
    await poll(() => stats(page)).toMatchObject({ shown: 0 });
  }
  expect(problems).toEqual([
    expect.stringMatching(/key frames .* apart.*npx scrollreel-pack one-key.mp4 --layout video/),
  ]);
  for (const [props, message] of [
    [{}, /needs a src/],
    [{ src: ["a.mp4"] }, /cannot use src/],
    [{ src, fit: "stretch" }, /fit stretch/],
    [{ src, clip: "run" }, /no clip is named "run"/],
  ]) {
    await showAfresh(page, props);
    await poll(async () => (await seen(page)).errors.join()).toMatch(message);
  }
});

test("works without React, and without loading it @quick", async ({ open, page }) => {
  const fixture = "tests/video/without-react.ts";
  expect(await bundle(fixture)).not.toContain("node_modules/react");
  await open({ entry: fixture, routes: filmRoutes([name]), body: '<canvas style="width:96px;height:64px"></canvas>' });
  await expect(page).toHaveTitle("24");
});
