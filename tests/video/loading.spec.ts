import { join } from "node:path";
import { pack } from "../../packages/pack/src/index.js";
import { scratchFolder } from "../harness/scratch.js";
import { serve } from "../harness/server.js";
import { expect, test } from "../harness/test.js";
import { numbered } from "../sequence/footage.js";
import { bytesOf, film, filmRoutes, hasFfmpeg, pathOf } from "./films.js";
import { fileRoute } from "./serve-film.js";
import { entry, expectTour, move, poll, seen, show, showAfresh, stats, stopsAt, tolerance, tourOf } from "./steer.js";

test.skip(!hasFfmpeg, "needs ffmpeg");

const part = (name: string, from: number, to: number) => {
  const { length } = film(name).bytes;
  return { start: Math.round(from * length), end: Math.round(to * length) };
};
const visit = (page, name: string, ...frames: number[]) => expectTour(page, name, stopsAt(film(name), frames));
const loaded = (page) => poll(async () => (await seen(page)).loads).toBe(1);

for (const name of ["heavy.mp4", "heavy-index-last.mp4"]) {
  test(`with ranges, any frame of ${name} shows before the whole file, and a near one meanwhile`, async ({
    open,
    page,
  }) => {
    const routes = filmRoutes([name], { withheld: part(name, 0.3, 0.6) });
    await open({ entry, routes });
    await show(page, { src: `/${name}` });
    await visit(page, name, 2, 44, 5, 40);
    await move(page, 20.5 / 48);
    await poll(() => routes[`/${name}`].stalled.size).toBeGreaterThan(0);
    const standIn = (await stats(page)).shown;
    expect(standIn).not.toBe(20);
    expect(await page.evaluate((file) => window.likest(file), name)).toMatchObject({ frame: standIn });
    expect((await seen(page)).loads).toBe(0);

    routes[`/${name}`].release();
    await poll(async () => (await stats(page)).shown).toBe(20);
    await loaded(page);
    const { shares, errors } = await seen(page);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([shares.at(-1), errors]).toEqual([1, []]);
  });
}

test("without ranges, and in a WebM, the first frames show while the rest is on its way", async ({ open, page }) => {
  const routes = {
    ...filmRoutes(["heavy.mp4"], { ranges: false, withheld: part("heavy.mp4", 0.7, 1) }),
    // A WebM's list of key frames is at its end.
    ...filmRoutes(["heavy.webm"], { withheld: part("heavy.webm", 0.7, 0.9) }),
  };
  await open({ entry, routes });
  for (const name of ["heavy.mp4", "heavy.webm"]) {
    await showAfresh(page, { src: `/${name}` });
    await visit(page, name, 0, 4);
    expect((await seen(page)).loads).toBe(0);
    routes[`/${name}`].release();
    await visit(page, name, 47, 20);
    await loaded(page);
    expect((await seen(page)).metadata.at(-1).frames).toBe(48);
  }
  expect(routes["/heavy.mp4"].sent).toHaveLength(1);
});

test("frames that have arrived show while others are waited for, with either decoder", async ({ open, page }) => {
  const name = "heavy-late.mp4";
  const routes = filmRoutes([name], { ranges: false, withheld: part(name, 0.4, 1) });
  await open({ entry, routes });
  for (const seeks of [false, true]) {
    if (seeks) await page.evaluate(() => delete window.VideoDecoder);
    await showAfresh(page, { src: `/${name}`, memoryBudget: 96 * 64 * 4 });
    await visit(page, name, 0);
    for (const missing of [22, 46, 34]) {
      await move(page, (missing + 0.5) / 48);
      // At rest, the decoder has gone for that frame.
      await page.waitForTimeout(200);
    }
    await visit(page, name, 12);
  }
  routes[`/${name}`].release();
  await visit(page, name, 46);
});

test("any kind of server will do, with either decoder", async ({ open, page, problems }) => {
  const name = "heavy-index-last.mp4";
  const routes = filmRoutes([name]);
  const servers = {
    "/no-ranges.mp4": { ranges: false },
    "/no-length.mp4": { ranges: false, length: false },
    "/capped.mp4": { cap: 40_000 },
    "/no-ending": {},
  };
  for (const [path, serving] of Object.entries(servers)) routes[path] = fileRoute(film(name).bytes, serving);
  await open({ entry, routes });
  const blob = await page.evaluate(async (url) => URL.createObjectURL(await (await fetch(url)).blob()), `/${name}`);
  // Another origin that allows reading, but does not expose Content-Range.
  const headers = { "access-control-allow-origin": "*" };
  const other = await serve({ routes: filmRoutes([name], { headers }) });
  for (const src of [...Object.keys(servers), blob, `${other.url}/${name}`]) {
    await showAfresh(page, { src });
    await visit(page, name, 40, 3);
    await loaded(page);
  }
  other.close();
  await page.evaluate(() => delete window.VideoDecoder);
  await showAfresh(page, { src: "/no-ranges.mp4" });
  await visit(page, name, 40, 3);
  expect(problems).toEqual([]);
});

test("a missing, cut-off or undecodable file gives one error, and leaves the poster", async ({ open, page }) => {
  const cut = (name: string, share: number) => bytesOf(name).subarray(0, Math.floor(bytesOf(name).length * share));
  const damaged = bytesOf("b-frames.mp4");
  damaged.fill(0x55, damaged.indexOf("mdat") + 4);
  const cases: [string, Buffer | undefined, RegExp][] = [
    ["missing.mp4", undefined, /could not load .*HTTP 404/],
    ["page.mp4", Buffer.from("<!doctype html><h1>Not found</h1>"), /is not an MP4, MOV or WebM/],
    ["empty.mp4", Buffer.alloc(0), /is empty/],
    ["half.mp4", cut("b-frames.mp4", 0.5), /cut off/],
    ["last-byte.mp4", bytesOf("b-frames.mp4").subarray(0, -1), /cut off/],
    ["in-index.mp4", bytesOf("b-frames.mp4").subarray(0, 400), /cut off/],
    ["no-index.mp4", cut("one-key.mp4", 0.5), /cut off/],
    ["half-fragmented.mp4", cut("fragmented.mp4", 0.6), /cut off/],
    ["half.webm", cut("vp9.webm", 0.5), /cut off/],
    ["sound.mp4", bytesOf("sound.mp4"), /no video track/],
    ["damaged.mp4", damaged, /could not decode .*damaged/],
    ["prores.mov", bytesOf("prores.mov"), /lacks its codec .*scrollreel-pack prores\.mov --layout video/],
  ];
  const routes = { "/poster.png": await numbered(9) };
  for (const [name, bytes] of cases) if (bytes) routes[`/${name}`] = fileRoute(bytes);
  await open({ entry, routes });
  const uncaught = [];
  page.on("pageerror", (error) => uncaught.push(error.message));
  for (const [name, , message] of cases) {
    await showAfresh(page, { src: `/${name}`, poster: "/poster.png" });
    await poll(async () => (await seen(page)).errors.length + (await seen(page)).frames.length).toBeGreaterThan(0);
    await move(page, 0.7);
    await expect.soft(page.locator("img"), name).toBeVisible({ timeout: 2000 });
    const { errors, frames } = await seen(page);
    expect.soft({ errors, frames }, name).toEqual({ errors: [expect.stringMatching(message)], frames: [] });
    expect.soft(errors[0], name).toMatch(new RegExp(`^scrollreel: .*${name}`));
  }
  expect(uncaught).toEqual([]);
});

test("a broken download is reported once, what arrived still plays, and a retry brings the rest", async ({
  open,
  page,
}) => {
  const name = "heavy.mp4";
  const routes = filmRoutes([name], { withheld: part(name, 0.6, 1) });
  await open({ entry, routes });
  await show(page, { src: `/${name}`, memoryBudget: 1e5 });
  await poll(async () => (await seen(page)).shares.at(-1)).toBeGreaterThan(0.59);
  routes[`/${name}`].serving.breaksAt = part(name, 0.6, 1).start;
  routes[`/${name}`].release();
  await poll(() => stats(page)).toMatchObject({ failed: 1 });
  await move(page, 10.5 / 48);
  await poll(() => stats(page)).toMatchObject({ shown: 10 });
  await move(page, 45.5 / 48);
  routes[`/${name}`].serving.breaksAt = undefined;
  await page.evaluate(() => window.controls.retry());
  await poll(() => stats(page)).toMatchObject({ shown: 45, loaded: 1, failed: 0 });
  expect((await seen(page)).errors).toEqual([expect.stringMatching(/download of .*heavy\.mp4 was cut off/)]);
});

test.describe("a reel", () => {
  const videos = [
    { file: "short-groups.mp4", width: 96, height: 64 },
    { file: "half-size.mp4", width: 48, height: 32 },
  ];
  const reel = (fields = {}) =>
    JSON.stringify({ format: "scrollreel", version: 2, layout: "video", fps: 30, frameCount: 48, videos, ...fields });

  test("gives the narrowest video that covers the box, its clips and its durations @quick", async ({ open, page }) => {
    const durations = Array.from({ length: 48 }, (_, frame) => (frame === 0 ? 470 : 10));
    const clips = [{ name: "back", frames: [20, 21, 22, 23], direction: "reverse" }];
    const routes = {
      ...filmRoutes(["short-groups.mp4", "half-size.mp4"]),
      "/reel.json": reel({ durations, clips }),
      "/a/latest": (_, response) => response.writeHead(302, { location: "/reel.json" }).end(),
    };
    const site = await open({ entry, routes });
    const fetched = () => site.requests.filter((path) => path.endsWith(".mp4"));
    const stops = [
      { progress: 0.49, frame: 0 },
      { progress: 0.505, frame: 1 },
      { progress: 1, frame: 47 },
    ];
    await show(page, { src: "/a/latest", style: { width: 48 } });
    await expectTour(page, "half-size.mp4", stops);
    expect(fetched()).toEqual(["/half-size.mp4"]);

    await show(page, { src: "/a/latest", clip: "back", style: { width: 200 } });
    await expect(page.locator("canvas")).toHaveAttribute("width", "96");
    await expectTour(page, "short-groups.mp4", [
      { progress: 0, frame: 23 },
      { progress: 0.6, frame: 21 },
    ]);
    await show(page, { src: "/a/latest", clip: "back", style: { width: 30 } });
    await expect(page.locator("canvas")).toHaveAttribute("width", "30");
    expect(fetched()).toEqual(["/half-size.mp4", "/short-groups.mp4"]);
  });

  test("from the packer shows the frames of the video that was packed", async ({ open, page }) => {
    const name = "variable.mp4";
    const out = join(scratchFolder().folder, "out");
    await pack({ inputs: pathOf(name), out, layout: "video", quality: 100 });
    await open({ entry, routes: filmRoutes([name]), folders: { "/out/": out } });
    await show(page, { src: "/out/reel.json" });
    // Encoding again costs some colour.
    const faults = await page.evaluate((args) => window.tour(...args), [name, tourOf(film(name)), 2 * tolerance]);
    expect(faults).toEqual([]);
  });

  test("leaves its own poster when its video is missing or is another, and must be of video", async ({
    open,
    page,
  }) => {
    const routes = {
      ...filmRoutes(["short-groups.mp4"]),
      "/poster.png": await numbered(9),
      "/missing.json": reel({ poster: "poster.png", videos: [{ ...videos[0], file: "gone.mp4" }] }),
      "/other.json": reel({ poster: "poster.png", frameCount: 50 }),
      "/images.json": reel({ version: 1, layout: "sequence" }),
    };
    await open({ entry, routes });
    for (const [src, message, posters] of [
      ["/missing.json", /gone\.mp4 \(HTTP 404\)/, 1],
      ["/other.json", /48 frames, and its reel lists 50/, 1],
      ["/images.json", /reel of images.*ImageSequence/, 0],
    ]) {
      await showAfresh(page, { src });
      await poll(async () => (await seen(page)).errors).toEqual([expect.stringMatching(message)]);
      await expect(page.locator("img:visible")).toHaveCount(posters);
    }
  });
});
