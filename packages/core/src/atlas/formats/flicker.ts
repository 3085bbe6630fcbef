import type { AtlasFile, LoadAtlasOptions } from "../options.js";
import { limitFrames, refuse } from "../refuse.js";
import { fieldsOf, listOf } from "../syntax/json.js";
import { rectOf, type Page } from "./page.js";

/** A flicker map gives only each cell's corner, so the cell size is the least distance between corners. */
export function readFlicker({ json, url }: AtlasFile, options: LoadAtlasOptions): Page {
  const entries = listOf(fieldsOf(json).frames);
  limitFrames(entries.length, url);
  const cells = entries.map((entry, index) => {
    const { src } = fieldsOf(entry);
    return typeof src === "string" ? { ...rectOf(entry), src } : refuse(url, `frame ${index} has no "src".`);
  });
  const spacing = (axis: "x" | "y", option: "frameWidth" | "frameHeight"): number => {
    if (options[option] !== undefined) return options[option];
    const corners = [...new Set([0, ...cells.map((cell) => cell[axis] || 0)])].sort((a, b) => a - b);
    const least = corners.slice(1).reduce((min, corner, index) => Math.min(min, corner - corners[index]!), Infinity);
    if (least < Infinity) return least;
    refuse(url, `its cells are in one line, so this flicker map does not tell their size. Set the ${option} option.`);
  };
  const size = { width: spacing("x", "frameWidth"), height: spacing("y", "frameHeight") };

  const sheets = new Map<string, number>();
  const clips = new Map<string, number[]>();
  const frames = cells.map(({ src, x, y }, index) => {
    if (!sheets.has(src)) sheets.set(src, sheets.size);
    // Its packer names sheets after the folder: "walk_sprite.jpg", or "walk_2.sprite.jpg" when it splits them.
    const folder = src.replace(/(_sprite|_\d{1,6}\.sprite)?\.\w{1,5}$/, "").normalize();
    if (!clips.get(folder)?.push(index)) clips.set(folder, [index]);
    return { sheet: sheets.get(src), x, y, ...size, duration: 1000 / 30 };
  });
  return { sheets: [...sheets.keys()], frames, clips: [...clips].map(([name, frames]) => ({ name, frames })) };
}
