import type { Page } from "@playwright/test";
import sharp from "sharp";
import { expect } from "../harness/test.js";

export interface Area {
  left?: number;
  top?: number;
  right?: number;
  bottom?: number;
}

/** A screenshot, to ask questions of. */
export async function look(page: Page) {
  const { data, info } = await sharp(await page.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const colorAt = (x: number, y: number) => [...data.subarray((y * info.width + x) * 3, (y * info.width + x + 1) * 3)];

  /** The box round every pixel of a colour, and their number. With none, all but the count are NaN. */
  function find(hex: string, { left = 0, top = 0, right = info.width, bottom = info.height }: Area = {}) {
    const [red, green, blue] = Buffer.from(hex.slice(1), "hex");
    const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    let count = 0;
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const at = (y * info.width + x) * 3;
        if (Math.abs(data[at] - red) + Math.abs(data[at + 1] - green) + Math.abs(data[at + 2] - blue) > 6) continue;
        count++;
        box.left = Math.min(box.left, x);
        box.top = Math.min(box.top, y);
        box.right = Math.max(box.right, x + 1);
        box.bottom = Math.max(box.bottom, y + 1);
      }
    }
    if (count === 0) Object.assign(box, { left: NaN, top: NaN, right: NaN, bottom: NaN });
    const [width, height] = [box.right - box.left, box.bottom - box.top];
    return { ...box, width, height, x: box.left + width / 2, y: box.top + height / 2, count };
  }

  return { data, colorAt, find };
}

export type Picture = Awaited<ReturnType<typeof look>>;

/** Waits until a screenshot passes `check`, and gives it. */
export async function see(page: Page, check: (picture: Picture) => void): Promise<Picture> {
  let picture;
  await expect(async () => {
    picture = await look(page);
    check(picture);
  }).toPass({ timeout: 15_000, intervals: [50, 100, 200] });
  return picture;
}

/** Expects each named number to be within `slack` of its value. */
export function near(actual: object, wanted: object, slack = 2) {
  const isNear = (key) => Math.abs(actual[key] - wanted[key]) <= slack;
  const rounded = Object.keys(wanted).map((key) => [key, isNear(key) ? wanted[key] : actual[key]]);
  expect(Object.fromEntries(rounded)).toEqual({ ...wanted });
}
