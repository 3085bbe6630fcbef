import type { Direction } from "@scrollreel/core";
import type { Atlas, AtlasFrame, Clip, Sheet } from "./model.js";
import { excerpt, limitClipEntries, refuse } from "./refuse.js";

/** Grid cells may be fractions of a pixel, whose sums land a hair past the edge. */
const tolerance = 1e-6;

function checkPlace(frame: AtlasFrame, { width = Infinity, height = Infinity }: Partial<Sheet>, url: string): void {
  const across = frame.rotated ? frame.height : frame.width;
  const down = frame.rotated ? frame.width : frame.height;
  if (across === 0 || down === 0) return;
  if (frame.x + across > width + tolerance || frame.y + down > height + tolerance) {
    const place = `${across}×${down} at ${frame.x}, ${frame.y}`;
    refuse(
      url,
      `frame "${excerpt(frame.name)}" (${place}) lies outside its ${width}×${height} sheet. Export the image and its data together.`,
    );
  }
}

/** Throws if a frame lies outside a sheet's real size, which many files do not state. Call it when an image loads. */
export function checkSheet(atlas: Atlas, sheet: number, width: number, height: number): void {
  const stated = atlas.sheets[sheet];
  if (!stated) return;
  for (const frame of atlas.frames) {
    if (frame.sheet === sheet) checkPlace(frame, { width, height }, stated.url);
  }
}

const lengthFields = ["x", "y", "width", "height", "sourceWidth", "sourceHeight"] as const;
const offsetFields = ["offsetX", "offsetY"] as const;
const groupFields = ["pivot", "borders"] as const;

/** The first field of a frame that is missing, negative or not a number. */
function wrongField(frame: AtlasFrame): keyof AtlasFrame | undefined {
  for (const field of lengthFields) {
    if (!Number.isFinite(frame[field]) || frame[field] < 0) return field;
  }
  for (const field of offsetFields) {
    if (!Number.isFinite(frame[field])) return field;
  }
  const duration = frame.duration ?? 0;
  if (typeof duration !== "number" || !(duration >= 0)) return "duration";
  return groupFields.find((field) => !Object.values(frame[field] ?? {}).every(Number.isFinite));
}

/** Throws unless the frames can be drawn. */
export function checkFrames(frames: readonly AtlasFrame[], sheets: readonly Sheet[], url: string): void {
  for (const frame of frames) {
    const field = wrongField(frame);
    if (field) refuse(url, `the ${field} of frame "${excerpt(frame.name)}" is missing, negative or not a number.`);
    const sheet = sheets[frame.sheet];
    if (!sheet) refuse(url, `frame "${excerpt(frame.name)}" is on sheet ${frame.sheet}, of ${sheets.length} from 0.`);
    checkPlace(frame, sheet, url);
  }
}

const directions: readonly Direction[] = ["forward", "reverse", "pingpong", "pingpong-reverse"];

/** What is wrong with a clip, as the end of a sentence about it. */
function clipFault({ frames, direction, repeat }: Clip, frameCount: number): string | undefined {
  if (!Array.isArray(frames) || !frames.length) return "has no frames";
  for (const index of frames) {
    if (!Number.isInteger(index) || index < 0 || index >= frameCount) {
      return `has frame ${index}, of ${frameCount} from 0`;
    }
  }
  if (!directions.includes(direction)) {
    return `has direction "${excerpt(`${direction}`)}". Use forward, reverse, pingpong or pingpong-reverse`;
  }
  return (repeat ?? 1) >= 1 ? undefined : `has repeat ${repeat}. Use 1 or more`;
}

/** Throws unless each clip can be played from this many frames. */
export function checkClips(clips: readonly Clip[], frameCount: number, url: string): void {
  let entries = 0;
  for (const clip of clips) {
    const fault = clipFault(clip, frameCount);
    if (fault) refuse(url, `clip "${excerpt(`${clip.name}`)}" ${fault}.`);
    entries += clip.frames.length;
    limitClipEntries(entries, url);
  }
}

/** Throws unless the frames can be played. */
export function checkPlayable({ frames, clips, scale, slices = [] }: Atlas, url: string): void {
  if (!frames.length) refuse(url, "it has no frames.");
  if (!(scale > 0 && scale < Infinity)) refuse(url, "its scale is not a number above 0.");
  checkClips(clips, frames.length, url);
  for (const { name, keys } of slices) {
    if (!keys.every(({ bounds }) => Object.values(bounds).every(Number.isFinite))) {
      refuse(url, `the bounds of slice "${excerpt(name)}" are missing or not numbers.`);
    }
  }
}
