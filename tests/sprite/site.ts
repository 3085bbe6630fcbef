import type { Page } from "@playwright/test";
import { decode, pixel, png, strip } from "./art.js";

const frames = Object.fromEntries([0, 1, 2, 3].map((at) => [`f${at}`, { frame: { x: 40 * at, y: 0, w: 40, h: 20 } }]));

export const stripJson = JSON.stringify({
  frames,
  animations: { walk: ["f0", "f1"], jump: ["f2", "f3"] },
  meta: { image: "strip.png" },
});
export const stripPng = await png(strip);

/** Forbids the HTTP cache, which would hide a second request. */
const uncached = (body) => (_, response) => response.writeHead(200, { "cache-control": "no-store" }).end(body);

export const site = (routes = {}, more = {}) => ({
  entry: "tests/sprite/fixture.tsx",
  routes: { "/art/strip.json": uncached(stripJson), "/art/strip.png": uncached(stripPng), ...routes },
  ...more,
});

export async function colourAt(page: Page, x: number, y: number) {
  return pixel(await decode(await page.screenshot({ clip: { x, y, width: 1, height: 1 } })), 0, 0);
}

/** Which cell of the strip is on screen at a point, or -1. */
export async function cellAt(page: Page, x = 10, y = 10) {
  const [red, green] = await colourAt(page, x, y);
  return green ? -1 : red / 60;
}
