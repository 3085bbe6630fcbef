// Cutting a frame out of its sheet, and putting it back in its untrimmed box.
import type { AtlasFrame } from "@scrollreel/atlas";
import { resizeOptions, type Size } from "../display-size.js";
import type { Cut } from "./decode-image.js";

const turned = ({ width, height }: Size): Size => ({ width: height, height: width });

/** A frame that was trimmed to nothing still needs a pixel to decode. */
const atLeastOnePixel = ({ width, height }: Size): Size => ({ width: width || 1, height: height || 1 });

/** What to ask the decoder for, to keep a frame whose own size is `source` at `size`. */
export function cutOf(cell: AtlasFrame | undefined, source: Size, size: Size): Cut {
  const scale = size.width / source.width;
  if (!cell) return { options: resizeOptions(size, scale) };
  const upright = {
    width: Math.round((cell.width * size.width) / source.width),
    height: Math.round((cell.height * size.height) / source.height),
  };
  const stored = atLeastOnePixel(cell.rotated ? turned(cell) : cell);
  const kept = atLeastOnePixel(cell.rotated ? turned(upright) : upright);
  return { rect: { x: cell.x, y: cell.y, ...stored }, options: resizeOptions(kept, scale) };
}

/** Draws a cell's bitmap where it belongs on a canvas that stands for the untrimmed box. */
export function drawCell(context: CanvasRenderingContext2D, cell: AtlasFrame, bitmap: ImageBitmap): void {
  const { width, height } = context.canvas;
  if (cell.flipX) context.transform(-1, 0, 0, 1, width, 0);
  if (cell.flipY) context.transform(1, 0, 0, -1, 0, height);
  context.scale(width / cell.sourceWidth, height / cell.sourceHeight);
  context.translate(cell.offsetX, cell.offsetY);
  if (cell.rotated) context.transform(0, -1, 1, 0, 0, cell.height);
  const stored = cell.rotated ? turned(cell) : cell;
  context.drawImage(bitmap, 0, 0, stored.width, stored.height);
}
