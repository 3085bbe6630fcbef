import { fail } from "@scrollreel/core/internal";
import type { Sheet } from "../model.js";
import type { GridOptions } from "./options.js";

export type Axis = "x" | "y";

/** The names that each axis goes by, in the options and in a sheet. */
export const axisNames = {
  x: { length: "width", cellSize: "frameWidth", cells: "columns" },
  y: { length: "height", cellSize: "frameHeight", cells: "rows" },
} as const;

/** One axis of a sheet, cut into cells. Lengths are pixels. */
export interface Cuts {
  cells: number;
  cellSize: number;
  startOf(cell: number): number;
}

/** Cells may be fractions of a pixel, whose sums land a hair off. */
const tolerance = 1e-6;

function spacingOn(axis: Axis, spacing: GridOptions["gap"]): number {
  const pixels = (typeof spacing === "object" ? spacing[axis] : spacing) ?? 0;
  if (!Number.isFinite(pixels) || pixels < 0) fail("a grid's offset and gap must be 0 or more.");
  return pixels;
}

/** A cell with its gap. An offset is often a margin on both sides, and is taken so where that alone gives whole pixels. */
function pitchOf(room: number, offset: number, cells: number): number {
  const isMargin = room % cells !== 0 && (room - offset) % cells === 0;
  return (isMargin ? room - offset : room) / cells;
}

/** Cuts one axis of a sheet. `impliedCells` is the number of cells where neither the options nor the sheet tell. */
export function cutAxis(options: GridOptions, sheet: Sheet, axis: Axis, impliedCells: number): Cuts {
  const names = axisNames[axis];
  const offset = spacingOn(axis, options.offset);
  const gap = spacingOn(axis, options.gap);
  const length = sheet[names.length];
  const givenSize = options[names.cellSize];
  if (!givenSize && !length) fail(`the grid on ${sheet.url} needs ${names.cellSize}, or the image's ${names.length}.`);

  // The last cell has no gap after it, so one is added, and then every cell counts with one.
  const room = (length ?? Infinity) - offset + gap;
  const fitting = givenSize && length ? Math.floor((room + tolerance) / (givenSize + gap)) : undefined;
  const cells = options[names.cells] ?? fitting ?? impliedCells;
  const cellSize = givenSize ?? pitchOf(room, offset, cells) - gap;
  if (!(cellSize > 0 && cells > 0) || cells * (cellSize + gap) > room + tolerance) {
    const wanted = `${cells || 1} ${names.cells} of ${cellSize} px`;
    fail(`${wanted} do not fit in ${sheet.url}, whose ${names.length} is ${length}.`);
  }
  return { cells, cellSize, startOf: (cell) => offset + cell * (cellSize + gap) };
}
