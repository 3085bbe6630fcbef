import type { Size } from "./footage.js";

/** How a frame fills its box, as in CSS `object-fit`. */
export type SequenceFit = "contain" | "cover" | "fill";

/** Safari draws nothing on a larger canvas. */
const MAX_CANVAS_PIXELS = 2 ** 24;

/**
 * The size to keep a frame at: what it covers of a box in device pixels, but no more than its own size, a canvas or
 * the budget can hold. A box of no height is one that is waiting to take the frame's shape.
 */
export function displaySize([width, height]: Size, box: Size, fit: SequenceFit, budget = Infinity): Size {
  const across = box[0] / width;
  const down = box[1] / height || across;
  const room = Math.sqrt(Math.min(MAX_CANVAS_PIXELS, budget / 4) / (width * height));
  // Half a pixel is held back, which rounding may add again.
  const limit = room < 1 ? room - 0.5 / Math.min(width, height) : 1;
  const scale = Math.min(limit, (fit === "contain" ? Math.min : Math.max)(across, down));
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
}
