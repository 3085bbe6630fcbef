// This runs in the worker, and on the page where there is none.
import type { Rect } from "@scrollreel/atlas";
import type { Size } from "../display-size.js";

/** A part of an image, and the size to keep it at. */
export interface Cut {
  /** Default: the whole image. */
  rect?: Rect;
  options: ImageBitmapOptions;
}

export interface DecodedImage {
  /** One for each cut. */
  bitmaps: ImageBitmap[];
  /** The image's own size. */
  size: Size;
}

export type DecodeImage = (blob: Blob, cuts: Cut[]) => Promise<DecodedImage>;

function cutOut(image: ImageBitmap, { rect, options }: Cut): Promise<ImageBitmap> {
  if (!rect) return createImageBitmap(image, options);
  return createImageBitmap(image, rect.x, rect.y, rect.width, rect.height, options);
}

export async function decodeImage(blob: Blob, cuts: Cut[]): Promise<DecodedImage> {
  const image = await createImageBitmap(blob);
  try {
    const bitmaps = await Promise.all(cuts.map((cut) => cutOut(image, cut)));
    return { bitmaps, size: { width: image.width, height: image.height } };
  } finally {
    image.close();
  }
}
