import { loadAtlas } from "../../packages/atlas/src/index.js";
import { expect, frames as displayFrames, test } from "../harness/test.js";
import {
  entry,
  footage,
  gate,
  images,
  loaded,
  move,
  numbered,
  poll,
  reel,
  seen,
  show,
  shows,
  stats,
} from "./footage.js";

test("waits until it is near the viewport, unless eager", async ({ open, page }) => {
  const { frames, routes } = footage(4);
  const site = await open({ entry, routes, body: '<div style="height:5000px"></div><div id="root"></div>' });
  await show(page, { frames, progress: 0 });
  await displayFrames(page, 5);
  expect(images(site)).toEqual([]);
  await page.evaluate(() => scrollTo(0, 4000));
  await shows(page, 0);

  await page.evaluate(() => scrollTo(0, 0));
  await show(page, { frames: frames.slice(2), progress: 1, loading: "eager" });
  await shows(page, 3);
});

test("loads the current frame, then coarse to fine, within its concurrency, and reports progress @quick", async ({
  open,
  page,
}) => {
  const { frames, routes } = footage(33);
  const { waiting } = gate(routes);
  const site = await open({ entry, routes });
  await show(page, { frames, progress: 5.5 / 33, concurrency: 3 });
  await poll(() => [...waiting.keys()].sort()).toEqual(["/f/0.png", "/f/32.png", "/f/5.png"]);
  waiting.get("/f/5.png")();
  for (let count = 2; count <= 33; count++) {
    // One place stays free for the current frame. Waiting for both others keeps requests from overtaking each other.
    await poll(() => waiting.size).toBe(Math.min(2, 34 - count));
    [...waiting.values()][0]();
    await poll(async () => (await stats(page)).loaded).toBe(count);
  }
  expect(
    images(site)
      .slice(3, 10)
      .map((path) => parseInt(path.slice(3))),
  ).toEqual([16, 8, 24, 4, 12, 20, 28]);
  expect(images(site)).toHaveLength(33);
  const { shares, loads } = await seen(page);
  expect(shares).toEqual(Array.from({ length: 34 }, (_, count) => count / 33));
  expect(loads).toBe(1);
});

test("a late frame has a near one stand in, and a 404 is reported once and can be retried", async ({ open, page }) => {
  const { frames, routes } = footage(20);
  const late = gate(routes, ["/f/10.png"]);
  const answer = routes["/f/11.png"];
  let fixed = false;
  routes["/f/11.png"] = (request, response) => (fixed ? answer(request, response) : response.writeHead(404).end());
  const site = await open({ entry, routes });
  await show(page, { frames, progress: "$source" });
  await shows(page, 0);
  await page.evaluate(() => {
    const watch = () => ((window.blank ||= window.onCanvas() < 0), requestAnimationFrame(watch));
    watch();
  });
  await move(page, 10.5 / 20);
  await shows(page, 9);
  late.openAll();
  await shows(page, 10);
  await loaded(page);
  for (const frame of [11, 15, 11]) await move(page, (frame + 0.5) / 20);
  await poll(() => page.evaluate(() => Math.abs(window.onCanvas() - 11))).toBe(1);
  expect(await page.evaluate(() => window.blank)).toBe(false);
  expect(await seen(page)).toMatchObject({ errors: [expect.stringMatching(/^scrollreel: .*11\.png.*404/)], loads: 0 });
  expect(images(site)).toHaveLength(20);

  fixed = true;
  await page.evaluate(() => window.controls.retry());
  await shows(page, 11);
  expect((await seen(page)).loads).toBe(1);
  expect(images(site)).toHaveLength(21);
});

test("a file that is no image is named once, however often it is listed, and is fetched anew online", async ({
  open,
  page,
}) => {
  const { frames, routes } = footage(2);
  let body: string | Buffer = "<h1>Not found</h1>";
  await open({ entry, routes: { ...routes, "/bad.png": (_, response) => response.end(body) } });
  await show(page, { frames: ["/bad.png", "/bad.png", ...frames], progress: 0 });
  await shows(page, 0);
  await poll(async () => (await stats(page)).failed).toBe(1);
  expect((await seen(page)).errors).toEqual([expect.stringMatching(/could not decode .*bad\.png/)]);
  body = await numbered(7);
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await shows(page, 7);
});

test("a bad reel is named, and can be retried", async ({ open, page }) => {
  let body = "<!doctype html>";
  await open({ entry, routes: { ...footage(1).routes, "/reel.json": (_, response) => response.end(body) } });
  await show(page, { src: "/reel.json" });
  await poll(async () => (await seen(page)).errors).toEqual([
    expect.stringMatching(/\/reel\.json: it is an HTML page.*Check the address/),
  ]);
  body = reel({ layout: "sequence", width: 64, height: 36, frames: [{ file: "f/0.png" }] });
  await page.evaluate(() => window.controls.retry());
  await shows(page, 0);
});

test("a reel gets the checks and messages of loadAtlas, and a video reel is refused by name", async ({
  open,
  page,
}) => {
  const outside = { sheets: [{ file: "s.png", width: 8, height: 8 }], frames: [{ x: 4, y: 0, width: 8, height: 8 }] };
  const video = {
    version: 2,
    layout: "video",
    fps: 30,
    frameCount: 2,
    videos: [{ file: "v.mp4", width: 8, height: 8 }],
  };
  const routes = {
    "/outside.json": reel({ layout: "sheet", ...outside }),
    "/comma.json": reel({ layout: "sheet", ...outside }).replace(/}$/, ",}"),
    "/video.json": reel(video),
  };
  const site = await open({ entry, routes });
  for (const [src, text] of Object.entries(routes)) {
    const expected = await loadAtlas(text, site.url + src).catch((error) => error.message);
    await show(page, { src });
    // The JSON parser's own words, in brackets, differ between Node and the browser.
    await poll(async () => (await seen(page)).errors.at(-1)).toContain(expected.split(" (")[0]);
  }
  expect((await seen(page)).errors).toEqual([
    expect.stringContaining("lies outside its 8×8 sheet"),
    expect.stringContaining("comma.json"),
    expect.stringContaining("VideoSequence"),
  ]);
});

test("a reel's images are found from where a redirect led, and its clips in either form of Unicode", async ({
  open,
  page,
}) => {
  const frames = [{ file: "0.png" }, { file: "1.png" }];
  const clips = [{ name: "caf\u00e9", frames: [1] }];
  const routes = {
    ...footage(2).routes,
    "/latest/reel.json": (_, response) => response.writeHead(302, { location: "/f/reel.json" }).end(),
    "/f/reel.json": reel({ layout: "sequence", width: 64, height: 36, frames, clips }),
  };
  await open({ entry, routes });
  await show(page, { src: "/latest/reel.json", clip: "cafe\u0301", progress: 0 });
  await shows(page, 1);
});

test("picks the smallest width that covers its box, and only ever trades up", async ({ open, page }) => {
  const widths = [200, 400, 800];
  const frames = [0, 1, 2].map((index) => ({ file: `${index}-{width}.png` }));
  const routes = { "/reel.json": reel({ layout: "sequence", width: 800, height: 400, widths, frames }) };
  for (const [rank, width] of widths.entries()) {
    for (const index of [0, 1, 2])
      routes[`/${index}-${width}.png`] = await numbered(10 * rank + index, width, width / 2);
  }
  const site = await open({ entry, routes });
  const at = (style, fit?) => show(page, { src: "/reel.json", progress: 0.5, style, fit });
  await at({ width: 900, height: 100 });
  await shows(page, 1);
  await loaded(page);
  expect(images(site).sort()).toEqual(["/0-200.png", "/1-200.png", "/2-200.png"]);
  await at({ width: 100, height: 300 }, "cover");
  await shows(page, 21);
  await poll(() => images(site).filter((path) => path.includes("800")).length).toBe(3);
  const before = images(site).length;
  await at({ width: 100, height: 50 }, "cover");
  await poll(() => page.locator("canvas").getAttribute("width")).toBe("100");
  expect(images(site)).toHaveLength(before);
  expect((await seen(page)).loads).toBe(1);
});

test("two sequences share their files and one worker", async ({ open, page }) => {
  const { frames, routes } = footage(10);
  const site = await open({ entry, routes });
  await show(page, { frames, progress: 0 }, { frames, progress: 1 });
  await poll(() => seen(page)).toMatchObject({ loads: 2, frames: expect.arrayContaining([0, 9]), workers: 1 });
  expect(images(site)).toHaveLength(10);
});

test("new frames replace the old with no blank between, and an equal list changes nothing", async ({ open, page }) => {
  const { frames, routes } = footage(8);
  const { openAll, waiting } = gate(routes, frames.slice(4));
  const site = await open({ entry, routes });
  await show(page, { frames: frames.slice(0, 4), progress: 1 });
  await shows(page, 3);
  await loaded(page);
  await show(page, { frames: frames.slice(0, 4), progress: 0 });
  await shows(page, 0);
  expect(images(site)).toHaveLength(4);
  await show(page, { frames: frames.slice(4), progress: 0 });
  await poll(() => waiting.size).toBe(4);
  await shows(page, 0);
  openAll();
  await shows(page, 4);
});

test("bad options are refused by name, and an empty list is not an error", async ({ open, page }) => {
  await open({ entry, routes: footage(1).routes });
  const frames = ["/f/0.png"];
  await show(page, { frames: [] });
  await displayFrames(page, 4);
  expect((await seen(page)).errors).toEqual([]);
  for (const [props, message] of [
    [{}, /either src or frames/],
    [{ frames, src: "/reel.json" }, /either src or frames/],
    [{ frames: "/f/0.png" }, /an array of URLs/],
    [{ frames, fit: "stretch" }, /fit stretch/],
    [{ frames, concurrency: 0 }, /concurrency 0/],
    [{ frames, memoryBudget: "64MB" }, /memoryBudget 64MB/],
    [{ frames, fps: -1 }, /fps is -1/],
    [{ frames, progress: "hold" }, /needs a scene/],
    [{ frames, clip: "run" }, /no clip is named "run"/],
  ]) {
    await page.evaluate(() => (window.seen.errors.length = 0));
    await show(page, props);
    await poll(async () => (await seen(page)).errors.join()).toMatch(message);
  }
});
