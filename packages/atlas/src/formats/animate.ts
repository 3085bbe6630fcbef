import type { AtlasFile } from "../options.js";
import { limitFrames } from "../refuse.js";
import { fieldsOf, flagOf, listOf, numberOf } from "../syntax/json.js";
import { rectOf, sheetOf, type Page } from "./page.js";

/** The spritemap of an Adobe Animate texture atlas. Its entries are a figure's parts, each read as a still. */
export function readAnimate({ json, url }: AtlasFile): Page {
  const meta = fieldsOf(fieldsOf(json).meta);
  const sprites = listOf(fieldsOf(fieldsOf(json).ATLAS).SPRITES);
  limitFrames(sprites.length, url);
  const frames = sprites.map((entry, index) => {
    const sprite = fieldsOf(fieldsOf(entry).SPRITE);
    const stored = rectOf(sprite);
    const rotated = flagOf(sprite.rotated);
    const upright = rotated ? { width: stored.height, height: stored.width } : {};
    return { name: `${sprite.name ?? index}`, ...stored, ...upright, rotated };
  });
  return { sheets: [sheetOf(meta.image, meta.size)], frames, scale: numberOf(meta.resolution ?? meta.scale) };
}
