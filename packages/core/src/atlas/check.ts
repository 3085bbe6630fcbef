import type { Atlas, AtlasFrame, Sheet } from "./model.js";
import { excerpt, limitClipEntries, refuse } from "./refuse.js";

function checkPlace(frame: AtlasFrame, { width = Infinity, height = Infinity }: Partial<Sheet>, url: string): void {
  const [across, down] = frame.rotated ? [frame.height, frame.width] : [frame.width, frame.height];
  // Grid cells may be fractions of a pixel, whose sums land a hair past the edge.
  if (across && down && (frame.x + across > width + 1e-6 || frame.y + down > height + 1e-6)) {
    const place = `${across}×${down} at ${frame.x}, ${frame.y}`;
    refuse(
      url,
      `frame "${excerpt(frame.name)}" (${place}) lies outside its ${width}×${height} sheet. Export the image and its data together.`,
    );
  }
}

/** Throws if a frame lies outside a sheet's real size, which many files do not state. Call it when an image loads. */
export function checkSheet(atlas: Atlas, sheet: number, width: number, height: number): void {
  for (const frame of atlas.frames) {
    if (frame.sheet === sheet) checkPlace(frame, { width, height }, atlas.sheets[sheet]!.url);
  }
}

const lengths = ["x", "y", "width", "height", "sourceWidth", "sourceHeight"] as const;

/** Throws unless the frames can be drawn. */
export function checkFrames(frames: readonly AtlasFrame[], sheets: readonly Sheet[], url: string): void {
  for (const frame of frames) {
    const wrong =
      lengths.find((field) => !(Number.isFinite(frame[field]) && frame[field] >= 0)) ??
      (["offsetX", "offsetY"] as const).find((field) => !Number.isFinite(frame[field])) ??
      (!(typeof (frame.duration ?? 0) === "number" && (frame.duration ?? 0) >= 0) && "duration");
    const numbers = (field: "pivot" | "borders"): boolean => Object.values(frame[field] ?? {}).every(Number.isFinite);
    const cause = wrong || (!numbers("pivot") && "pivot") || (!numbers("borders") && "borders");
    if (cause) refuse(url, `the ${cause} of frame "${excerpt(frame.name)}" is missing, negative or not a number.`);
    const sheet = sheets[frame.sheet];
    if (!sheet) refuse(url, `frame "${excerpt(frame.name)}" is on sheet ${frame.sheet}, of ${sheets.length} from 0.`);
    checkPlace(frame, sheet, url);
  }
}

/** Throws unless the frames can be played. */
export function checkPlayable({ frames, clips, scale, slices = [] }: Atlas, url: string): void {
  if (!frames.length) refuse(url, "it has no frames.");
  if (!(scale > 0 && scale < Infinity)) refuse(url, "its scale is not a number above 0.");
  let entries = 0;
  for (const clip of clips) {
    const wrong = (cause: string): never => refuse(url, `clip "${excerpt(`${clip.name}`)}" ${cause}.`);
    if (!Array.isArray(clip.frames) || !clip.frames.length) wrong("has no frames");
    limitClipEntries((entries += clip.frames.length), url);
    for (const index of clip.frames) {
      if (typeof index !== "number" || !frames[index]) wrong(`has frame ${index}, of ${frames.length} from 0`);
    }
    if (!/^(forward|reverse|pingpong(-reverse)?)$/.test(clip.direction)) {
      wrong(`has direction "${excerpt(`${clip.direction}`)}". Use forward, reverse, pingpong or pingpong-reverse`);
    }
    if (!((clip.repeat ?? 1) >= 1)) wrong(`has repeat ${clip.repeat}. Use 1 or more`);
  }
  for (const { name, keys } of slices) {
    if (!keys.every(({ bounds }) => Object.values(bounds).every(Number.isFinite))) {
      refuse(url, `the bounds of slice "${excerpt(name)}" are missing or not numbers.`);
    }
  }
}
