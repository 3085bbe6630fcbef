// What is on the screen, as numbers.
import type { Page } from "@playwright/test";
import sharp from "sharp";

export async function screenOf(page: Page) {
  const { data, info } = await sharp(await page.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const at = (x: number, y: number) => [...data.subarray((y * info.width + x) * 3, (y * info.width + x + 1) * 3)];
  return { data, width: info.width, at };
}

export type Screen = Awaited<ReturnType<typeof screenOf>>;

/** Each driver may smooth an edge in its own way, so patches are compared instead of pixels. */
const PATCH = { width: 10, height: 10 };

/** The largest difference, from 0 to 255, in the mean of any channel over any patch of a box. */
export function difference(one: Screen, other: Screen, box, patch = PATCH) {
  let worst = 0;
  for (let top = box.y; top < box.y + box.height; top += patch.height) {
    for (let left = box.x; left < box.x + box.width; left += patch.width) {
      for (let channel = 0; channel < 3; channel++) {
        let sum = 0;
        for (let y = top; y < top + patch.height; y++) {
          for (let x = left; x < left + patch.width; x++) {
            const index = (y * one.width + x) * 3 + channel;
            sum += one.data[index] - other.data[index];
          }
        }
        worst = Math.max(worst, Math.abs(sum) / (patch.width * patch.height));
      }
    }
  }
  return worst;
}
