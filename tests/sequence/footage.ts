import type { Page } from "@playwright/test";
import sharp from "sharp";
import { expect } from "../harness/test.js";

export const entry = "tests/sequence/app.tsx";

const made = new Map<string, Promise<Buffer>>();

/** A PNG whose colour stands for a number, which the page's `onCanvas()` reads back. */
export function numbered(number: number, width = 64, height = 36) {
  const key = [number, width, height].join();
  const background = { r: (number % 32) * 8, g: (number >> 5) * 8, b: 128 };
  const create = { width, height, channels: 3, background } as const;
  if (!made.has(key)) made.set(key, sharp({ create }).png({ compressionLevel: 1 }).toBuffer());
  return made.get(key)!;
}

/** Frames `/f/0.png` and on, with their routes. Large ones repeat after `distinct`, which saves drawing them all. */
export function footage(count: number, { width = 64, height = 36, distinct = count } = {}) {
  const frames = Array.from({ length: count }, (_, index) => `/f/${index}.png`);
  const serve = (index: number) => async (_, response) => response.end(await numbered(index % distinct, width, height));
  return { frames, routes: Object.fromEntries(frames.map((path, index) => [path, serve(index)])) };
}

/** Makes routes wait until they are let through, one by one or all together. */
export function gate(routes, paths: string[] = Object.keys(routes)) {
  const waiting = new Map<string, () => void>();
  const aborted: string[] = [];
  let open = false;
  for (const path of paths) {
    const answer = routes[path];
    routes[path] = (request, response) => {
      if (open) return answer(request, response);
      waiting.set(path, () => (waiting.delete(path), answer(request, response)));
      response.on("close", () => waiting.delete(path) && aborted.push(path));
    };
  }
  const openAll = () => {
    open = true;
    waiting.forEach((pass) => pass());
  };
  return { waiting, aborted, openAll };
}

export const reel = (fields) => JSON.stringify({ format: "scrollreel", version: 1, ...fields });
export const show = (page: Page, ...all) => page.evaluate((props) => window.show(...props), all);
export const move = (page: Page, progress: number) => page.evaluate((to) => window.move(to), progress);
export const seen = (page: Page) => page.evaluate(() => window.seen);
export const stats = (page: Page) => page.evaluate(() => window.controls.getStats());
export const canvasSize = (page: Page) => page.locator("canvas").evaluate(({ width, height }) => [width, height]);
export const poll = <Value>(read: () => Value) => expect.poll(read, { intervals: [10, 20, 50, 100], timeout: 45_000 });
export const shows = (page: Page, frame: number) => poll(() => page.evaluate(() => window.onCanvas())).toBe(frame);
export const loaded = (page: Page) => poll(async () => (await seen(page)).shares.at(-1)).toBe(1);
export const images = (site: { requests: string[] }) => site.requests.filter((path) => path.endsWith(".png"));
