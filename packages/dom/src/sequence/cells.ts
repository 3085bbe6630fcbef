import type { Cut } from "./decoder.js";
import type { Picture, Size } from "./footage.js";

/** A decoded frame. `size` is that of the untrimmed frame, which the bitmap may be only part of. */
export interface Still {
  bitmap: ImageBitmap;
  size: Size;
  /** What it was decoded from. A wider file may replace it. */
  file: Blob;
}

/** What to ask the decoder for, to keep a picture at `size`. */
export function cutOf({ cell }: Picture, [width, height]: Size, scale: number): Cut {
  // Bilinear is several times cheaper than the other filters, and skips no pixel down to half size.
  const resizeQuality = scale < 0.5 ? "medium" : "low";
  if (!cell) return [null, { resizeWidth: width, resizeHeight: height, resizeQuality }];
  // A frame that was trimmed to nothing still needs a pixel to decode.
  const across = (cell.rotated ? cell.height : cell.width) || 1;
  const down = (cell.rotated ? cell.width : cell.height) || 1;
  const resizeWidth = Math.min(Math.round(across * scale) || 1, cell.rotated ? height : width);
  const resizeHeight = Math.min(Math.round(down * scale) || 1, cell.rotated ? width : height);
  return [[cell.x, cell.y, across, down], { resizeWidth, resizeHeight, resizeQuality }];
}

/** Makes the canvas exactly one frame. CSS `object-fit` then places it in its box, at no cost to the main thread. */
export function paint(context: CanvasRenderingContext2D, { cell }: Picture, { bitmap, size }: Still): void {
  const { canvas } = context;
  const [width, height] = size;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.resetTransform();
  // One pass over the pixels, where clearing first would make two.
  context.globalCompositeOperation = "copy";
  if (!cell) return context.drawImage(bitmap, 0, 0);
  context.scale(width / cell.sourceWidth, height / cell.sourceHeight);
  context.translate(cell.offsetX, cell.offsetY);
  if (!cell.rotated) return context.drawImage(bitmap, 0, 0, cell.width, cell.height);
  context.transform(0, -1, 1, 0, 0, cell.height);
  context.drawImage(bitmap, 0, 0, cell.height, cell.width);
}
