import type { OpenFile } from "../file.js";
import type { Insets } from "../model.js";
import type { DraftFrame } from "../options.js";
import { limitFrames } from "../refuse.js";
import { frameEntries, type FrameEntry } from "../syntax/frame-entries.js";
import { fieldsOf, flagOf, listOf, numberOf, type JsonObject } from "../syntax/json.js";
import { insetsAround, pointOf, rectOf, sheetOf, type Page } from "./page.js";

function insetsOf(value: unknown): Insets {
  const side = (name: string): number => numberOf(fieldsOf(value)[name]) ?? 0;
  return { top: side("top"), right: side("right"), bottom: side("bottom"), left: side("left") };
}

/** Pixi gives nine-slice borders as insets, and Phaser as the centre rectangle. */
function bordersOf({ borders, scale9Borders }: JsonObject, width: number, height: number): Insets | undefined {
  if (borders) return insetsOf(borders);
  return scale9Borders ? insetsAround(rectOf(scale9Borders), width, height) : undefined;
}

export function readFrame({ name, value }: FrameEntry, sheet = 0): DraftFrame {
  const entry = fieldsOf(value);
  const rect = rectOf(entry.frame);
  // As in Pixi, "trimmed": false outranks the boxes, which some tools fill with the frame's place on the sheet.
  const trimmed = flagOf(entry.trimmed ?? true);
  const offset = rectOf(trimmed && entry.spriteSourceSize);
  const source = rectOf(trimmed && entry.sourceSize);
  const sourceWidth = source.width || rect.width + (offset.x || 0);
  const sourceHeight = source.height || rect.height + (offset.y || 0);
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
    borders: bordersOf(entry, sourceWidth, sourceHeight),
  };
}

function entriesOf(frames: unknown, url: string): FrameEntry[] {
  if (!Array.isArray(frames)) return Object.entries(fieldsOf(frames)).map(([name, value]) => ({ name, value }));
  limitFrames(frames.length, url);
  return frames.map((value) => ({ name: fieldsOf(value).filename ?? fieldsOf(value).name, value }));
}

/** The entries of a file's `frames`, in the hash or the array form, as they are written. */
export function fileEntries(file: OpenFile): FrameEntry[] {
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
  const frames: DraftFrame[] = [];
  for (const [sheet, texture] of textures.entries()) {
    const entries = entriesOf(texture.frames, file.url);
    limitFrames(frames.length + entries.length, file.url);
    for (const entry of entries) frames.push(readFrame(entry, sheet));
  }
  return {
    sheets: textures.map(({ image, size }) => sheetOf(image, size)),
    frames,
    scale: numberOf(textures[0]?.scale),
    unordered: true,
    animations: json.animations,
  };
}
