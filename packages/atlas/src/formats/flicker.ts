import { clipsFromNames } from "../names.js";
import type { AtlasFile, LoadAtlasOptions } from "../options.js";
import { limitFrames, refuse } from "../refuse.js";
import { fieldsOf, listOf } from "../syntax/json.js";
import { rectOf, type Page } from "./page.js";

/** The rate that flicker plays at, in frames a second. */
const fps = 30;

/** The least distance between cells' corners on one axis, or Infinity if they are all in line. */
function leastSpacing(corners: readonly number[]): number {
  let least = Infinity;
  let previous = 0;
  for (const corner of [...corners].sort((a, b) => a - b)) {
    if (corner > previous) least = Math.min(least, corner - previous);
    previous = corner;
  }
  return least;
}

/** Its packer names sheets after the folder: "walk_sprite.jpg", or "walk_2.sprite.jpg" when it splits them. */
function folderOf(src: string): string {
  return src.replace(/(_sprite|_\d{1,6}\.sprite)?\.\w{1,5}$/, "").normalize();
}

/** A flicker map gives only each cell's corner, so the cell size is the least distance between corners. */
export function readFlicker({ json, url }: AtlasFile, options: LoadAtlasOptions): Page {
  const entries = listOf(fieldsOf(json).frames);
  limitFrames(entries.length, url);
  const cells = entries.map((entry, index) => {
    const { src } = fieldsOf(entry);
    return typeof src === "string" ? { ...rectOf(entry), src } : refuse(url, `frame ${index} has no "src".`);
  });
  const cellSize = (axis: "x" | "y", option: "frameWidth" | "frameHeight"): number => {
    const size = options[option] ?? leastSpacing(cells.map((cell) => cell[axis] || 0));
    if (size !== Infinity) return size;
    refuse(url, `its cells are in one line, so this flicker map does not tell their size. Set the ${option} option.`);
  };
  const size = { width: cellSize("x", "frameWidth"), height: cellSize("y", "frameHeight") };

  const sheets = [...new Set(cells.map(({ src }) => src))];
  const sheetOf = new Map(sheets.map((src, index) => [src, index]));
  const frames = cells.map(({ src, x, y }) => ({ sheet: sheetOf.get(src), x, y, ...size, duration: 1000 / fps }));
  const clips = clipsFromNames(cells.map(({ src }) => ({ stem: folderOf(src) })));
  return { sheets, frames, clips };
}
