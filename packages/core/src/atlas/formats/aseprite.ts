import type { Direction } from "../../timeline/timeline.js";
import type { OpenFile } from "../file.js";
import type { Clip, Slice, SliceKey } from "../model.js";
import type { DraftFrame } from "../options.js";
import { limitClipEntries } from "../refuse.js";
import { fieldsOf, listOf, numberOf } from "../syntax/json.js";
import { insetsAround, pointOf, rectOf, sheetOf, type Page } from "./page.js";
import { fileEntries, readFrame } from "./texture-packer.js";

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

function readTags(tags: unknown[], count: number, url: string): Clip[] {
  let entries = 0;
  return tags.map(fieldsOf).flatMap(({ name, from, to, direction = "forward", repeat }) => {
    // Aseprite leaves ranges as they were when it skips empty frames, so they can reach past the end.
    const first = numberOf(from) ?? 0;
    const length = Math.min(numberOf(to) ?? first, count - 1) - first + 1;
    if (length < 1) return [];
    limitClipEntries((entries += length || 0), url);
    return {
      name: `${name ?? ""}`.normalize(),
      frames: Array.from({ length }, (_, step) => first + step),
      direction: `${direction}`.toLowerCase().replace("_", "-") as Direction,
      repeat: numberOf(repeat) || undefined,
    };
  });
}

function readSlice(value: unknown): Slice {
  const { name, keys, data } = fieldsOf(value);
  const read = listOf(keys).map((key): SliceKey => {
    const { frame, bounds: box, center, pivot } = fieldsOf(key);
    const bounds = rectOf(box);
    const borders = center ? insetsAround(rectOf(center), bounds.width, bounds.height) : undefined;
    return { frame: numberOf(frame) ?? 0, bounds, borders, pivot: pointOf(pivot) };
  });
  return {
    name: `${name ?? ""}`.normalize(),
    keys: read.sort((a, b) => a.frame - b.frame),
    data: typeof data === "string" ? data : undefined,
  };
}

/** Aseprite's hash and array. Frames keep the file's order, because tags count by it. */
export function readAseprite(file: OpenFile): Page {
  const json = fieldsOf(file.json);
  const meta = fieldsOf(json.meta);
  const frames = fileEntries(file).map((entry) => withoutPadding(readFrame(entry), entry[1]));
  const tags = readTags(listOf(meta.frameTags), frames.length, file.url);
  return {
    sheets: [sheetOf(meta.image, meta.size)],
    frames,
    clips: tags.length ? tags : undefined,
    // Pixi users add these to an export by hand.
    animations: json.animations,
    slices: listOf(meta.slices).map(readSlice),
    scale: numberOf(meta.scale),
  };
}
