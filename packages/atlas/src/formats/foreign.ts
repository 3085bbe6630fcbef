import type { AtlasFields, AtlasFile, DraftFrame } from "../options.js";
import { limitFrames, refuse } from "../refuse.js";
import { fieldsOf, flagOf, listOf, numberOf } from "../syntax/json.js";
import { sheetOf, type Page } from "./page.js";

/** Back ends often store a nested value as JSON text. */
function parsed(value: unknown): unknown {
  if (typeof value !== "string" || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** Follows one part of a path: a key, "[key]" or "[key=wanted]". */
function childAt(parent: unknown, part: string): unknown {
  const [, key = part, wanted] = /^\[([^=]*)(?:=(.*))?\]$/.exec(part) ?? [];
  // A path is text, so the field is compared as text too.
  if (wanted !== undefined) return listOf(parsed(parent)).find((entry) => `${fieldsOf(entry)[key]}` === wanted);
  const fields = fieldsOf(parsed(parent));
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

/** The value at a dotted path, or `undefined`. See `AtlasFields` for the syntax. */
export function fieldAt(root: unknown, path: string): unknown {
  const parts: string[] = path.match(/\[[^\]]*\]|[^.[]+/g) ?? [];
  return parts.reduce(childAt, root);
}

/** A frame may give its sheet by the image's name, in place of a number. */
function isImageName(sheet: unknown): sheet is string {
  return typeof sheet === "string" && Number.isNaN(Number(sheet));
}

/** JSON of any shape, through the user's field mappings. */
export function readForeign({ json, url }: AtlasFile, fields: AtlasFields): Page {
  const get = (from: unknown, field: keyof AtlasFields): unknown => fieldAt(from, fields[field] ?? field);
  const list = parsed(get(json, "frames"));
  if (typeof list !== "object" || !list) {
    refuse(url, `it has no frames at "${fields.frames ?? "frames"}". Check fields.frames.`);
  }
  const entries = Object.entries(list);
  limitFrames(entries.length, url);
  const listedImages = [parsed(get(json, "image"))].flat().filter((image) => typeof image === "string");
  const framesImages = entries.map(([, entry]) => get(entry, "sheet")).filter(isImageName);
  const images = [...new Set([...listedImages, ...framesImages])];
  const sheetOfImage = new Map(images.map((image, index) => [image, index]));

  const frames = entries.map(([key, entry]): DraftFrame => {
    const optional = (field: keyof AtlasFields): number | undefined => numberOf(get(entry, field));
    const required = (field: keyof AtlasFields): number =>
      optional(field) ?? refuse(url, `frame ${key} has nothing at "${fields[field] ?? field}". Check fields.${field}.`);
    const sheet = get(entry, "sheet");
    return {
      name: `${get(entry, "name") ?? key}`,
      sheet: isImageName(sheet) ? sheetOfImage.get(sheet) : numberOf(sheet),
      x: required("x"),
      y: required("y"),
      width: required("width"),
      height: required("height"),
      rotated: flagOf(get(entry, "rotated")),
      offsetX: optional("offsetX"),
      offsetY: optional("offsetY"),
      sourceWidth: optional("sourceWidth"),
      sourceHeight: optional("sourceHeight"),
      duration: optional("duration"),
    };
  });
  return {
    sheets: images.map((image) => sheetOf(image)),
    frames,
    scale: numberOf(get(json, "scale")),
    animations: parsed(get(json, "clips")),
    unordered: !Array.isArray(list),
  };
}
