import type { AtlasFields, AtlasFile, DraftFrame } from "../options.js";
import { limitFrames, refuse } from "../refuse.js";
import { fieldsOf, flagOf, listOf, numberOf } from "../syntax/json.js";
import { sheetOf, type Page } from "./page.js";

/** Back ends often store a nested value as JSON text. */
function opened(value: unknown): unknown {
  if (typeof value !== "string" || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** The value at a dotted path, or `undefined`. See `AtlasFields` for the syntax. */
export function fieldAt(root: unknown, path: string): unknown {
  return (path.match(/\[[^\]]*\]|[^.[]+/g) ?? []).reduce((parent, part) => {
    const [, key = part, wanted] = /^\[([^=]*)(?:=(.*))?\]$/.exec(part) ?? [];
    if (wanted !== undefined) return listOf(opened(parent)).find((entry) => `${fieldsOf(entry)[key]}` === wanted);
    const fields = fieldsOf(opened(parent));
    return Object.hasOwn(fields, key) ? fields[key] : undefined;
  }, root);
}

/** JSON of any shape, through the user's field mappings. */
export function readForeign({ json, url }: AtlasFile, fields: AtlasFields): Page {
  const get = (from: unknown, field: keyof AtlasFields): unknown => fieldAt(from, fields[field] ?? field);
  const list = opened(get(json, "frames"));
  if (typeof list !== "object" || !list) {
    refuse(url, `it has no frames at "${fields.frames ?? "frames"}". Check fields.frames.`);
  }
  const keyed = !Array.isArray(list);
  const entries = Object.entries(list);
  limitFrames(entries.length, url);
  const images = [opened(get(json, "image"))].flat();
  const sheets = new Map(images.filter((image) => typeof image === "string").map((image, index) => [image, index]));

  const frames = entries.map(([key, entry]): DraftFrame => {
    const optional = (field: keyof AtlasFields): number | undefined => numberOf(get(entry, field));
    const required = (field: keyof AtlasFields): number =>
      optional(field) ?? refuse(url, `frame ${key} has nothing at "${fields[field] ?? field}". Check fields.${field}.`);
    const sheet = get(entry, "sheet");
    const named = typeof sheet === "string" && Number.isNaN(+sheet);
    if (named && !sheets.has(sheet)) sheets.set(sheet, sheets.size);
    return {
      name: `${get(entry, "name") ?? key}`,
      sheet: named ? sheets.get(sheet) : numberOf(sheet),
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
    sheets: [...sheets.keys()].map((image) => sheetOf(image)),
    frames,
    scale: numberOf(get(json, "scale")),
    animations: opened(get(json, "clips")),
    unordered: keyed,
  };
}
