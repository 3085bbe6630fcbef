import { bytesOf, resizeOptions, sameSize, type Size } from "../../sequence/display-size.js";
import type { Orientation } from "../container/container.js";

/** Makes an upright, opaque bitmap of a decoded frame, at a given size. The frame stays open. */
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

/** It goes through a canvas without alpha even if it is upright, because the page draws an opaque bitmap faster. */
function uprightAndOpaque(canvas: OffscreenCanvas, stored: ImageBitmap, { rotation, flip }: Orientation): ImageBitmap {
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) throw new Error("no 2D context to draw a frame with");
  context.resetTransform();
  context.translate(canvas.width / 2, canvas.height / 2);
  if (flip) context.scale(-1, 1);
  context.rotate((rotation * Math.PI) / 180);
  context.drawImage(stored, -stored.width / 2, -stored.height / 2);
  stored.close();
  return canvas.transferToImageBitmap();
}

export function createBitmapMaker(orientation: Orientation): ToBitmap {
  let pixels: ImageData | undefined;
  let canvas: OffscreenCanvas | undefined;

  /** Chromium caches hundreds of megabytes of frames that are drawn, or made into bitmaps, directly. */
  async function pixelsOf(frame: VideoFrame): Promise<ImageData | VideoFrame> {
    const rect = frame.visibleRect;
    if (!rect || !copiesAsRgba(frame, rect)) return frame;
    if (pixels?.width !== rect.width || pixels.height !== rect.height) pixels = new ImageData(rect.width, rect.height);
    await frame.copyTo(pixels.data, RGBA);
    return pixels;
  }

  return async (frame, size) => {
    const stored = orientation.rotation % 180 === 0 ? size : { width: size.height, height: size.width };
    const options = resizeOptions(stored, stored.width / frame.displayWidth);
    const bitmap = await createImageBitmap(await pixelsOf(frame), options);
    if (!canvas || !sameSize(canvas, size)) canvas = new OffscreenCanvas(size.width, size.height);
    return uprightAndOpaque(canvas, bitmap, orientation);
  };
}
