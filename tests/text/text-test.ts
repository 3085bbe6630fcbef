import sharp from "sharp";
import { fontFolders, loadFonts } from "../harness/fonts.js";
import { frames, test as base } from "../harness/test.js";

export { expect } from "../harness/test.js";

export const ENTRY = "tests/text/fixture.tsx";

export const test = base.extend({
  /** Renders a case of the fixture, which it opens first if need be. */
  show: async ({ page, open }, provide) => {
    await provide(async (name, props = {}) => {
      if (page.url() === "about:blank") {
        await open({ entry: ENTRY, folders: fontFolders });
        await loadFonts(page);
      }
      await page.evaluate(([n, p]) => window.show(n, p), [name, props]);
      await frames(page, 3);
    });
  },
});

/** The screen, as the darkness of each pixel in a rectangle, from 0 to 255. */
export async function capture(page) {
  const { data, info } = await sharp(await page.screenshot())
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return ({ x = 0, y = 0, width = info.width, height = info.height } = {}) => {
    const pixels: number[] = [];
    for (let row = Math.ceil(y); row < Math.min(y + height, info.height); row++) {
      for (let column = Math.ceil(x); column < Math.min(x + width, info.width); column++) {
        pixels.push(255 - data[row * info.width + column]);
      }
    }
    return pixels;
  };
}

export const inkIn = (pixels: number[]) => pixels.filter((darkness) => darkness > 8).length;

/** Pixels that differ by more than smoothing explains, as a share of the inked ones. */
export function mismatch(actual: number[], expected: number[]) {
  return actual.filter((darkness, index) => Math.abs(darkness - expected[index]) > 90).length / inkIn(expected);
}

/** The text of each piece. */
export function pieces(page) {
  return page
    .locator("scrollreel-piece")
    .evaluateAll((all) =>
      all.map((piece) => Array.from(piece.querySelectorAll("[data-text]"), (part) => part.dataset.text).join("|")),
    );
}
