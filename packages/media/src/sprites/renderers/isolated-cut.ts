import { memo } from "@scrollreel/core/internal";
import { contextOf, createCanvas } from "./canvas.js";
import type { SheetImage } from "./loaded-atlas.js";
import type { Cut } from "./pieces.js";

/** Small cuts are drawn many times a frame, so they are kept, up to this many pixels (16 MB) for each sheet. */
const KEPT_PIXELS = 4_194_304;

const kept = /* #__PURE__ */ new WeakMap<SheetImage, { cuts: Map<string, HTMLCanvasElement>; pixels: number }>();

/** A cut on a canvas of its own. Scaling straight from a sheet blends in the neighbouring cell. */
export function isolatedCut(image: SheetImage, { x, y, width, height }: Cut): HTMLCanvasElement {
  const store = memo(kept, image, () => ({ cuts: new Map<string, HTMLCanvasElement>(), pixels: 0 }));
  const key = `${x} ${y} ${width} ${height}`;
  const known = store.cuts.get(key);
  if (known) return known;
  const canvas = createCanvas(Math.ceil(width), Math.ceil(height));
  contextOf(canvas).drawImage(image, x, y, width, height, 0, 0, canvas.width, canvas.height);
  if (store.pixels + width * height <= KEPT_PIXELS) {
    store.pixels += width * height;
    store.cuts.set(key, canvas);
  }
  return canvas;
}
