import { fail } from "./errors.js";

/** Frames in one job: 11 minutes at 30 frames a second. */
export const maxFrames = 20_000;
/** Pixels in one frame: 8192 by 8192. */
export const maxFramePixels = 2 ** 26;
/** Pixels in all frames of one animated image, which a file of a few kilobytes can claim. They go to disk. */
export const maxAnimationPixels = 2 ** 31;
/** Pixels on all sheets together: 4 GB when decoded. */
export const maxSheetPixels = 2 ** 30;

export function limitFrames(count: number, file: string): void {
  if (count > maxFrames) {
    fail(`with ${file} there are more than ${maxFrames} frames. Pack fewer: for a video, use --fps, --start or --end.`);
  }
}

export function limitPixels(width: number, height: number, file: string): void {
  if (width * height > maxFramePixels) {
    fail(`${file} is ${width}×${height}, and a frame may have ${maxFramePixels} pixels (8192×8192). Scale it down.`);
  }
}
