import { fail, failTo } from "../errors.js";
import type { Frame } from "../input/frames.js";
import { toRaw, type Source } from "../input/source.js";
import type { Work } from "./layout.js";
import { trim, type Trimmed } from "./pixels.js";
import type { Size } from "./sizes.js";

/** The sheet layout's work, with its defaults filled in. */
export interface SheetWork extends Work {
  /** The greatest width and height of a sheet, in pixels. */
  maxSize: number;
  /** Pixels by which each frame's edge is repeated outwards. */
  extrude: number;
}

/** Whether this source's frames can have margins to cut off. */
export function canShrink(source: Source, { job, encoder }: SheetWork): boolean {
  return source.hasAlpha && job.trim !== false && !encoder.background;
}

/** Throws if a picture from this file is too large for any sheet. */
export function checkFit(file: string, { width, height }: Size, { maxSize, extrude }: SheetWork): void {
  if (Math.max(width, height) + 2 * extrude <= maxSize) return;
  const size = `${width}×${height}${extrude ? ` and ${extrude} px of --extrude on each side` : ""}`;
  fail(`${file} is too large for a sheet: ${size}, in ${maxSize}. Raise --max-size, or use --layout sequence.`);
}

/** Decodes a frame, and gives the part of it that goes on a sheet. `box` is its size before trimming. */
export async function cutOut(frame: Frame, work: SheetWork): Promise<Trimmed & { box: Size }> {
  try {
    const picture = await work.encoder.prepare(frame);
    const pixels = await toRaw(picture.open().ensureAlpha());
    return { ...trim(pixels, canShrink(frame.source, work)), box: { width: pixels.width, height: pixels.height } };
  } catch (error) {
    failTo(`read ${frame.source.file}`, error);
  }
}
