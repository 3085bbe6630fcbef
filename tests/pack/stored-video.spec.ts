// Users store such folders. The first packer with a video layout wrote this one, and it must never be written afresh.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { root } from "../../scripts/run.mjs";
import { expect, test } from "../harness/test.js";
import { entry, move, poll, seen, show } from "../video/steer.js";

const folder = join(root, "packages/pack/test/fixtures/video-v2");
const site = { entry, folders: { "/stored/": folder } };
const src = "/stored/reel.json";

/** What was packed: frames of one colour each, with these durations in milliseconds. */
const durations = [200, 100, 100, 100, 100, 100, 100, 100, 50, 50];
const colourOf = (frame: number) => [20 + 20 * frame, 128, 220 - 20 * frame];
const clips = { idle: [0, 1, 2, 3], run: [4, 5, 6, 7, 8, 9] };

/** Encoding shifts a colour by a few levels of 255. Under half the step between frames, it can only be this one's. */
function expectColourOf(frame: number, pixel: ArrayLike<number>) {
  const shifts = colourOf(frame).map((level, channel) => Math.abs(pixel[channel] - level));
  expect(Math.max(...shifts), `frame ${frame}`).toBeLessThan(10);
}

const timeOf = (frames: number[]) => frames.reduce((sum, frame) => sum + durations[frame], 0);

/** Stops just inside both ends of each frame's time, and looks at the canvas. */
async function expectFrames(page, frames: number[]) {
  for (const [index, frame] of frames.entries()) {
    for (const within of [0.05, 0.95]) {
      await move(page, (timeOf(frames.slice(0, index)) + within * durations[frame]) / timeOf(frames));
      await poll(() => page.evaluate(() => window.controls.getStats().shown)).toBe(frame);
      expectColourOf(frame, await page.evaluate(() => Array.from(window.pixels().subarray(0, 3))));
    }
  }
}

for (const width of [16, 32]) {
  test(`a stored version 2 reel shows each frame for its duration, ${width} pixels wide @quick`, async ({
    open,
    page,
    problems,
  }) => {
    const { requests } = await open(site);
    await show(page, { src, style: { width } });
    await expectFrames(page, [...durations.keys()]);
    const videos = new Set(requests.filter((path) => path.endsWith(".mp4")));
    expect([...videos]).toEqual([expect.stringContaining(`video-${width}w`)]);
    expect([(await seen(page)).errors, problems]).toEqual([[], []]);
  });
}

for (const [clip, frames] of Object.entries(clips)) {
  test(`a stored version 2 reel plays its clip "${clip}"`, async ({ open, page }) => {
    await open(site);
    await show(page, { src, clip });
    await expectFrames(page, frames);
  });
}

test("a stored version 2 reel gives its size and its poster", async ({ open, page }) => {
  expect(JSON.parse(readFileSync(join(folder, "reel.json"), "utf8"))).toMatchObject({ version: 2, layout: "video" });
  await open(site);
  await show(page, { src });
  await poll(async () => (await seen(page)).metadata[0]).toMatchObject({ frames: 10, width: 32, height: 16 });
  const [{ poster }] = (await seen(page)).metadata;
  const response = await page.request.get(new URL(poster, page.url()).href);
  const picture = await sharp(await response.body())
    .raw()
    .toBuffer();
  expectColourOf(2, picture);
});
