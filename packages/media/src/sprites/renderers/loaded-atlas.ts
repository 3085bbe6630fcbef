import type { Atlas, AtlasFrame } from "@scrollreel/atlas";
import { fail } from "@scrollreel/core/internal";

export type SheetImage = HTMLImageElement | HTMLCanvasElement | ImageBitmap | OffscreenCanvas;

/** An atlas with its pictures, ready to draw. */
export interface LoadedAtlas extends Atlas {
  /** One for each of `sheets`. */
  images: readonly SheetImage[];
}

export function imageOf(atlas: LoadedAtlas, frame: AtlasFrame): SheetImage {
  return atlas.images?.[frame.sheet ?? 0] ?? fail("the atlas has no image for a frame. Pass it through loadSprite.");
}

/** An image in the page has the `width` of its layout, which is not that of its pixels. */
export function sizeOf(image: SheetImage): { width: number; height: number } {
  const { naturalWidth, naturalHeight } = image as HTMLImageElement;
  return { width: naturalWidth || image.width, height: naturalHeight || image.height };
}
