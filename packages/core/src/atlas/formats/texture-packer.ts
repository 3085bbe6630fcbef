import type { OpenFile } from "../file.js";
import type { Insets } from "../model.js";
import type { DraftFrame } from "../options.js";
import { limitFrames } from "../refuse.js";
import { fieldsOf, flagOf, frameEntries, listOf, numberOf } from "../syntax/json.js";
import { insetsAround, pointOf, rectOf, sheetOf, type Page } from "./page.js";

type Entry = [name: unknown, value: unknown];

function insetsOf(value: unknown): Insets {
  const side = (name: string): number => numberOf(fieldsOf(value)[name]) ?? 0;
  return { top: side("top"), right: side("right"), bottom: side("bottom"), left: side("left") };
}

export function readFrame([name, value]: Entry, sheet = 0): DraftFrame {
  const entry = fieldsOf(value);
  const rect = rectOf(entry.frame);
  // As in Pixi, "trimmed": false outranks the boxes, which some tools fill with the frame's place on the sheet.
  const trimmed = flagOf(entry.trimmed ?? true);
  const offset = rectOf(trimmed && entry.spriteSourceSize);
  const source = rectOf(trimmed && entry.sourceSize);
  const sourceWidth = source.width || rect.width + (offset.x || 0);
  const sourceHeight = source.height || rect.height + (offset.y || 0);
  const centre = entry.scale9Borders;
  return {
    ...rect,
    name: typeof name === "string" || typeof name === "number" ? `${name}` : undefined,
    sheet,
    rotated: flagOf(entry.rotated),
    offsetX: offset.x || 0,
    offsetY: offset.y || 0,
    sourceWidth,
    sourceHeight,
    duration: numberOf(entry.duration),
    pivot: pointOf(entry.anchor ?? entry.pivot),
    borders: entry.borders
      ? insetsOf(entry.borders)
      : centre
        ? insetsAround(rectOf(centre), sourceWidth, sourceHeight)
        : undefined,
  };
}

function entriesOf(frames: unknown, url: string): Entry[] {
  if (!Array.isArray(frames)) return Object.entries(fieldsOf(frames));
  limitFrames(frames.length, url);
  return frames.map((frame) => [fieldsOf(frame).filename ?? fieldsOf(frame).name, frame]);
}

/** The entries of a file's `frames`, in the hash or the array form, as they are written. */
export function fileEntries(file: OpenFile): Entry[] {
  const { frames } = fieldsOf(file.json);
  const entries =
    Array.isArray(frames) || file.parsed ? entriesOf(frames, file.url) : frameEntries(file.text, file.url);
  limitFrames(entries.length, file.url);
  return entries;
}

/** TexturePacker's hash and array, and the same shape from free-tex-packer, Flash and Animate. */
export function readTexturePacker(file: OpenFile): Page {
  const json = fieldsOf(file.json);
  const meta = fieldsOf(json.meta);
  return {
    sheets: [sheetOf(meta.image, meta.size)],
    frames: fileEntries(file).map((entry) => readFrame(entry)),
    scale: numberOf(meta.scale),
    unordered: true,
    adobe: typeof meta.app === "string" && /adobe/i.test(meta.app),
    animations: json.animations,
    related: listOf(meta.related_multi_packs).filter((name) => typeof name === "string"),
  };
}

/** Phaser 3's multipack, which holds every page in one file. */
export function readPhaser(file: OpenFile): Page {
  const json = fieldsOf(file.json);
  const textures = listOf(json.textures).map(fieldsOf);
  let count = 0;
  return {
    sheets: textures.map(({ image, size }) => sheetOf(image, size)),
    frames: textures.flatMap(({ frames }, sheet) => {
      const entries = entriesOf(frames, file.url);
      limitFrames((count += entries.length), file.url);
      return entries.map((entry) => readFrame(entry, sheet));
    }),
    scale: numberOf(textures[0]?.scale),
    unordered: true,
    animations: json.animations,
  };
}
