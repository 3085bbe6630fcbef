import { checkFrames, checkPlayable } from "../check.js";
import type { Atlas, AtlasFrame, Sheet } from "../model.js";
import { fileUrl, isPositive, listField, maxWidths, readClips, readPoster, requireField } from "./fields.js";
import type { Reel, ReelFrame } from "./format.js";

/** The sheets of the sheet layout, or one for each frame of a sequence. */
function readSheets(reel: Reel, url: string): Sheet[] {
  const widths = [...listField(reel.widths, "widths", url)].sort((a, b) => a - b);
  requireField(widths.length <= maxWidths && widths.every(isPositive), "widths", url);
  if (reel.layout === "sheet") {
    return listField(reel.sheets, "sheets", url).map(({ file, ...size }) => ({ ...size, url: fileUrl(file, url) }));
  }
  return reel.frames.map(({ file }) => ({
    url: fileUrl(file, url, widths.at(-1) ?? reel.width),
    width: reel.width,
    height: reel.height,
    variants: widths.length > 1 ? widths.map((width) => ({ url: fileUrl(file, url, width), width })) : undefined,
  }));
}

function withDefaults({ file: _, ...entry }: ReelFrame, index: number, reel: Reel): AtlasFrame {
  // NaN stands for a size that the file leaves out, which `hasLengths` then refuses.
  const width = entry.width ?? reel.width ?? NaN;
  const height = entry.height ?? reel.height ?? NaN;
  return {
    sheet: reel.layout === "sequence" ? index : 0,
    x: 0,
    y: 0,
    rotated: false,
    offsetX: 0,
    offsetY: 0,
    sourceWidth: width,
    sourceHeight: height,
    duration: reel.fps ? 1000 / reel.fps : undefined,
    ...entry,
    name: `${entry.name ?? index}`.normalize(),
    width,
    height,
  };
}

function hasLengths({ x, y, width, height, sourceWidth, sourceHeight }: AtlasFrame): boolean {
  return [x, y, width, height, sourceWidth, sourceHeight].every((length) => Number.isFinite(length) && length >= 0);
}

/** Reads the sheet and sequence layouts. */
export function readImageReel(reel: Reel, url: string): Atlas {
  const { scale = 1 } = reel;
  requireField(reel.layout === "sequence" || reel.layout === "sheet", "layout", url);
  requireField(scale > 0, "scale", url);
  requireField((reel.fps ?? 1) > 0, "fps", url);
  requireField(listField(reel.frames, "frames", url).length > 0, "frames", url);

  const sheets = readSheets(reel, url);
  const frames = reel.frames.map((entry, index) => {
    const frame = withDefaults(entry, index, reel);
    requireField(sheets[frame.sheet] !== undefined && hasLengths(frame), `frames[${index}]`, url);
    return frame;
  });
  const clips = readClips(reel.clips, frames.length, url);
  const atlas: Atlas = { sheets, frames, clips, scale, poster: readPoster(reel.poster, url) };
  checkFrames(frames, sheets, url);
  checkPlayable(atlas, url);
  return atlas;
}
