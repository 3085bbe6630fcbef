import { expect, test } from "../harness/test.js";
import { canvasSize, entry, footage, gate, move, poll, seen, show, shows, stats } from "./footage.js";

// Decoding hundreds of megabytes is slow on a busy machine.
test.slow();

const large = { width: 1920, height: 1080, distinct: 7 };
const liveBytes = (page) => page.evaluate(() => window.liveBytes());

test("300 large frames scrubbed both ways stay within 64 MB, and unmounting leaves nothing", async ({ open, page }) => {
  const { frames, routes } = footage(300, large);
  const { waiting, aborted } = gate(routes, ["/f/77.png", "/f/201.png"]);
  await open({ entry, routes });
  await show(page, { frames, progress: "$source", memoryBudget: 64e6 });
  await poll(async () => (await stats(page)).loaded).toBe(298);
  const claimed = await page.evaluate(async () => {
    let most = 0;
    for (let step = -60; step <= 60; step++) {
      window.move(1 - Math.abs(step) / 60);
      most = Math.max(most, window.controls.getStats().decodedBytes);
      await new Promise(requestAnimationFrame);
    }
    return most;
  });
  await move(page, 150.5 / 300);
  await shows(page, 150 % 7);
  await poll(() => liveBytes(page)).toBeGreaterThan(32e6);
  expect(claimed).toBeLessThanOrEqual(64e6);
  expect((await seen(page)).peak).toBeLessThanOrEqual(64e6);
  expect((await seen(page)).pageDecodes).toBe(0);
  expect(waiting.size).toBe(2);

  await show(page);
  expect(await liveBytes(page)).toBe(0);
  expect((await stats(page)).decodedBytes).toBe(0);
  expect((await seen(page)).workers).toBe(0);
  expect(await page.evaluate(() => window.listeners.size)).toBe(0);
  await poll(() => aborted.length).toBe(2);
});

test("a budget below one frame shrinks the frame @quick", async ({ open, page }) => {
  const { frames, routes } = footage(5, large);
  await open({ entry, routes });
  await show(page, { frames, progress: "$source", memoryBudget: 1e5 });
  for (const frame of [0, 3, 4, 1]) {
    await move(page, (frame + 0.5) / 5);
    await shows(page, frame);
  }
  expect((await seen(page)).peak).toBeLessThanOrEqual(1e5);
});

test("far from the viewport it keeps one frame", async ({ open, page }) => {
  const { frames, routes } = footage(10);
  await open({ entry, routes, body: '<div id="root"></div><div style="height:5000px"></div>' });
  await show(page, { frames, progress: 0 });
  await poll(() => liveBytes(page)).toBe(10 * 64 * 36 * 4);
  await page.evaluate(() => scrollTo(0, 4000));
  await poll(() => liveBytes(page)).toBe(64 * 36 * 4);
});

test.describe("at pixel ratio 2", () => {
  test.use({ deviceScaleFactor: 2 });
  test("1,920 px frames in a 208 px box are kept at 416 px, and follow the box", async ({ open, page }) => {
    const { frames, routes } = footage(5, large);
    await open({ entry, routes });
    const sizes = () =>
      page.evaluate(() => window.bitmaps.filter(({ width }) => width).map(({ width, height }) => [width, height]));
    await show(page, { frames, progress: 0, style: { width: 208 } });
    await poll(sizes).toEqual(Array(5).fill([416, 234]));
    expect((await seen(page)).peak).toBe(5 * 416 * 234 * 4);
    expect(await canvasSize(page)).toEqual([416, 234]);
    await show(page, { frames, progress: 0, style: { width: 320 } });
    await poll(sizes).toEqual(Array(5).fill([640, 360]));
    expect(await canvasSize(page)).toEqual([640, 360]);
  });
});

test.describe("at pixel ratio 3", () => {
  test.use({ deviceScaleFactor: 3, viewport: { width: 300, height: 200 } });
  test("a 2000×1500 box stays within the largest canvas", async ({ open, page }) => {
    const { frames, routes } = footage(1, { width: 5200, height: 3900 });
    await open({ entry, routes });
    await show(page, { frames, progress: 0, style: { width: 2000, height: 1500 } });
    await poll(async () => (await stats(page)).shown).toBe(0);
    const [width, height] = await canvasSize(page);
    expect(width * height).toBeLessThanOrEqual(16_777_216);
    expect(width * height).toBeGreaterThan(16_700_000);
  });
});

for (const policy of ["worker-src 'none'", "default-src 'self'", "require-trusted-types-for 'script'"]) {
  test(`decodes on the page under ${policy}`, async ({ open, page }) => {
    const { frames, routes } = footage(6);
    await open({ entry, routes, mode: "production", headers: { "content-security-policy": policy } });
    await show(page, { frames, progress: 0.5, style: { width: 32, height: 18 } });
    await shows(page, 3);
    expect(await canvasSize(page)).toEqual([32, 18]);
    expect((await seen(page)).errors).toEqual([]);
    expect((await seen(page)).pageDecodes).toBeGreaterThan(0);
    await show(page);
    await poll(() => liveBytes(page)).toBe(0);
  });
}
