import type { OpenFile } from "../../file.js";
import type { DraftFrame } from "../../options.js";
import { fieldsOf, numberOf } from "../../syntax/json.js";
import { rectOf, sheetOf, type Page } from "../page.js";
import { fileEntries, readFrame } from "../texture-packer.js";
import { tracksOf } from "./place.js";
import { inTimelineOrder } from "./runs.js";
import { readSlices } from "./slices.js";
import { readTags } from "./tags.js";
import { clipsOf } from "./track.js";

/** Inner padding grows `frame` on every side, and leaves `spriteSourceSize` at the size of the art. */
function withoutPadding(frame: DraftFrame, entry: unknown): DraftFrame {
  const { spriteSourceSize, sourceSize } = fieldsOf(entry);
  const { width, height } = rectOf(spriteSourceSize);
  const padding = (frame.width - width) / 2;
  if (!(padding > 0) || frame.height - height !== 2 * padding) return frame;
  const source = rectOf(sourceSize);
  const box = { sourceWidth: source.width || width, sourceHeight: source.height || height };
  return { ...frame, ...box, x: frame.x + padding, y: frame.y + padding, width, height };
}

/** Aseprite's hash and array. Frames are in the order that it exported them. */
export function readAseprite(file: OpenFile): Page {
  const json = fieldsOf(file.json);
  const meta = fieldsOf(json.meta);
  const written = fileEntries(file).map((entry) => withoutPadding(readFrame(entry), entry.value));
  const frames = Array.isArray(json.frames) ? written : inTimelineOrder(written);
  const names = frames.map(({ name = "" }) => name);
  const tracks = tracksOf(names, readTags(meta.frameTags), meta, file.url);
  const clips = clipsOf(tracks, file.url);
  return {
    sheets: [sheetOf(meta.image, meta.size)],
    frames,
    clips: clips.length ? clips : undefined,
    // Pixi users add these to an export by hand.
    animations: json.animations,
    slices: readSlices(meta.slices, tracks, file.url),
    scale: numberOf(meta.scale),
  };
}
