import { bytesOf, resizeOptions, type Size } from "../../sequence/display-size.js";
import type { Orientation } from "../container/container.js";

/** Makes an upright bitmap of a decoded frame, at a given size. The frame stays open. */
export type ToBitmap = (frame: VideoFrame, size: Size) => Promise<ImageBitmap>;

const RGBA: VideoFrameCopyToOptions = { format: "RGBA" };

/** Some browsers refuse the format, and others ignore it. */
function copiesAsRgba(frame: VideoFrame, size: Size): boolean {
  try {
    return frame.allocationSize(RGBA) === bytesOf(size);
  } catch {
    return false;
  }
}

function turnUpright(stored: ImageBitmap, { width, height }: Size, { rotation, flip }: Orientation): ImageBitmap {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("no 2D context to rotate a frame with");
  context.translate(width / 2, height / 2);
  if (flip) context.scale(-1, 1);
  context.rotate((rotation * Math.PI) / 180);
  context.drawImage(stored, -stored.width / 2, -stored.height / 2);
  stored.close();
  return canvas.transferToImageBitmap();
}

export function createBitmapMaker(orientation: Orientation): ToBitmap {
  let pixels: ImageData | undefined;

  /** Chromium caches hundreds of megabytes of frames that are drawn, or made into bitmaps, directly. */
  async function pixelsOf(frame: VideoFrame): Promise<ImageData | VideoFrame> {
    const rect = frame.visibleRect;
    if (!rect || !copiesAsRgba(frame, rect)) return frame;
    if (pixels?.width !== rect.width || pixels.height !== rect.height) pixels = new ImageData(rect.width, rect.height);
    await frame.copyTo(pixels.data, RGBA);
    return pixels;
  }

  return async (frame, size) => {
    const { rotation, flip } = orientation;
    const stored = rotation % 180 === 0 ? size : { width: size.height, height: size.width };
    const options = resizeOptions(stored, stored.width / frame.displayWidth);
    const bitmap = await createImageBitmap(await pixelsOf(frame), options);
    return rotation === 0 && !flip ? bitmap : turnUpright(bitmap, size, orientation);
  };
}
