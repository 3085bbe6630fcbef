import type { Cut } from "./decoder.js";
import type { Picture, Size } from "./footage.js";

/** A decoded frame, the size of its untrimmed box, and the file that it came from, which a wider one may replace. */
export type Still = [bitmap: ImageBitmap, size: Size, file: Blob];

/** What to ask the decoder for, to keep a picture whose own size is `source` at `size`. */
export function cutOf({ cell }: Picture, source: Size, size: Size): Cut {
  const stored = cell ? [cell.width, cell.height] : [...source];
  // A frame that was trimmed to nothing still needs a pixel to decode.
  const kept = stored.map((length, axis) => Math.round((length * size[axis]!) / source[axis]!) || 1);
  if (cell?.rotated) for (const pair of [stored, kept]) pair.reverse();
  // Bilinear is the cheaper filter, and skips no pixel down to half size.
  const resizeQuality = size[0] < source[0] / 2 ? "medium" : "low";
  const options = { resizeWidth: kept[0], resizeHeight: kept[1], resizeQuality } as const;
  return cell ? [cell.x, cell.y, stored[0] || 1, stored[1] || 1, options] : [options];
}

/** Makes the canvas exactly one frame. CSS `object-fit` then places it in its box, at no cost to the main thread. */
export function paint(context: CanvasRenderingContext2D, { cell }: Picture, [bitmap, [width, height]]: Still): void {
  const { canvas } = context;
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  if (!cell) return context.drawImage(bitmap, 0, 0);
  if (cell.flipX) context.transform(-1, 0, 0, 1, width, 0);
  if (cell.flipY) context.transform(1, 0, 0, -1, 0, height);
  context.scale(width / cell.sourceWidth, height / cell.sourceHeight);
  context.translate(cell.offsetX, cell.offsetY);
  if (!cell.rotated) return context.drawImage(bitmap, 0, 0, cell.width, cell.height);
  context.transform(0, -1, 1, 0, 0, cell.height);
  context.drawImage(bitmap, 0, 0, cell.height, cell.width);
}
