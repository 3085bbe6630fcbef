import { gridAtlas, type GridClip } from "scrollreel/core";
import type { LoadedAtlas } from "scrollreel/dom";
import type { Material } from "./read-files.js";

export interface Grid {
  columns?: number;
  rows?: number;
  count?: number;
  offset?: number;
  gap?: number;
}

function sizeOf({ frames: [whole] }: LoadedAtlas): { width: number; height: number } {
  if (!whole) throw new Error("The sheet has no picture.");
  return { width: whole.width, height: whole.height };
}

/** A first guess, from the largest square cells that fit exactly. */
export function guessGrid(sheet: LoadedAtlas): Grid {
  const { width, height } = sizeOf(sheet);
  const divisor = (a: number, b: number): number => (b ? divisor(b, a % b) : a);
  const side = divisor(width, height);
  return side >= 16 && Math.max(width, height) / side <= 64
    ? { columns: width / side, rows: height / side }
    : { columns: 1, rows: 1 };
}

/** A clip for each row in use, if the grid has both rows and columns. */
export function rowClips({ columns = 1, rows = 1, count = columns * rows }: Grid): Record<string, GridClip> {
  const length = columns > 1 && rows > 1 ? Math.min(rows, Math.ceil(count / columns)) : 0;
  return Object.fromEntries(Array.from({ length }, (_, row) => [`row${row + 1}`, { row }]));
}

/** Cuts a sheet that was loaded as one frame. It throws if the grid does not fit. */
export function cutSheet({ atlas: sheet, images: [name = "the sheet"] }: Material, grid: Grid): LoadedAtlas {
  const atlas = gridAtlas({ ...grid, clips: rowClips(grid), image: { url: name, ...sizeOf(sheet) } });
  return { ...atlas, sheets: sheet.sheets, images: sheet.images };
}
