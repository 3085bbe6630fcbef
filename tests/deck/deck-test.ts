import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import sharp from "sharp";
import type { SiteOptions } from "../harness/server.js";
import { test as base, expect } from "../harness/test.js";
import { freezeTime } from "../harness/time.js";

/** 40 seconds of silence, as 8-bit WAV. */
function wav(samples = 40 * 8000) {
  const file = Buffer.alloc(44 + samples, 128);
  file.write("RIFF....WAVEfmt ");
  file.write("data", 36);
  const fields = { 4: 36 + samples, 16: 16, 20: 0x1_0001, 24: 8000, 28: 8000, 32: 0x8_0001, 40: samples };
  for (const [at, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(at));
  return file;
}

const routes: SiteOptions["routes"] = {
  "/picture.png": await sharp({ create: { width: 300, height: 200, channels: 3, background: "#fa0" } })
    .png()
    .toBuffer(),
  "/frame.html": (_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end('<input><audio src="/sound.wav" autoplay></audio>'),
  // A browser seeks only in what is served by ranges.
  "/sound.wav": (request, response) => {
    const file = wav();
    const from = Number(/\d+/.exec(request.headers.range ?? "0")![0]);
    const range = `bytes ${from}-${file.length - 1}/${file.length}`;
    response.writeHead(206, { "content-type": "audio/wav", "content-range": range }).end(file.subarray(from));
  },
};

interface ShowOptions extends SiteOptions {
  hash?: string;
  /** Stops time, which then passes only through `page.clock`. */
  frozen?: boolean;
}

export const test = base.extend<{ show: (name: string, props?: object, options?: ShowOptions) => Promise<void> }>({
  show: ({ page, open }, provide) =>
    provide(async (name, props = {}, { hash = "", frozen, ...options } = {}) => {
      if (frozen) await freezeTime(page);
      const query = new URLSearchParams({ case: name, props: JSON.stringify(props) });
      await open({ entry: "tests/deck/fixtures/decks.tsx", routes, ...options }, `/?${query}${hash}`);
      await page.locator("[data-deck=root]").first().waitFor();
    }),
});

export { expect };

/** Waits for a deck to be at "slide.step", counted from 0. */
export function expectAt(page: Page, place: string, name = "deck") {
  const read = () => page.evaluate((key) => `${window[key]?.slide}.${window[key]?.step}`, name);
  return expect.poll(read, { intervals: [20, 50, 100] }).toBe(place);
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

export const currentSlide = (page: Page) => page.locator("[data-role=current] [data-deck=slide]");

/** The colour on the screen at a point, as "r,g,b". */
export async function pixel(page: Page, x: number, y: number) {
  const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 }, animations: "disabled" });
  return (await sharp(png).raw().toBuffer()).subarray(0, 3).join();
}

/** The words on each page of a PDF. */
export function pdfPages(pdf: Buffer): string[] {
  const text = execFileSync("pdftotext", ["-", "-"], { input: pdf, encoding: "utf8" });
  return text
    .split("\f")
    .slice(0, -1)
    .map((words) => words.trim().replace(/\s+/g, " "));
}
