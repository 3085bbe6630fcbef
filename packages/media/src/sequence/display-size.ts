/** In pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** How a frame fills its box, as in CSS `object-fit`. */
export type SequenceFit = "contain" | "cover" | "fill";

/** Safari draws nothing on a larger canvas. */
const MAX_CANVAS_PIXELS = 2 ** 24;
const BYTES_PER_PIXEL = 4;

export const bytesOf = ({ width, height }: Size): number => width * height * BYTES_PER_PIXEL;

export const sameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

/**
 * The size to keep a frame at: what it covers of a box in device pixels, but no more than its own size, a canvas or
 * the budget can hold. A box of no height is one that is waiting to take the frame's shape.
 */
export function displaySize({ width, height }: Size, box: Size, fit: SequenceFit, budget = Infinity): Size {
  const across = box.width / width;
  const down = box.height > 0 ? box.height / height : across;
  const wanted = fit === "contain" ? Math.min(across, down) : Math.max(across, down);
  const room = Math.sqrt(Math.min(MAX_CANVAS_PIXELS, budget / BYTES_PER_PIXEL) / (width * height));
  // Half a pixel is held back, which rounding may add again.
  const limit = room < 1 ? room - 0.5 / Math.min(width, height) : 1;
  const scale = Math.min(limit, wanted);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** What `createImageBitmap` takes to scale pixels by `scale`, to `size`. */
export function resizeOptions(size: Size, scale: number): ImageBitmapOptions {
  // Bilinear is the cheaper filter, and skips no pixel down to half size.
  return { resizeWidth: size.width, resizeHeight: size.height, resizeQuality: scale < 0.5 ? "medium" : "low" };
}
