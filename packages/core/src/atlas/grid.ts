import { fail } from "../errors.js";
import type { Direction } from "../timeline/timeline.js";
import { maxFrames } from "./limits.js";
import type { Atlas, AtlasFrame, Clip, Sheet } from "./model.js";

/** A named action on a grid. Give `row`, or `from`, or `frames`. */
export interface GridClip {
  /** The row that it starts on, from 0, counted on through the sheets. With `order: "columns"`, the column. */
  row?: number;
  /** Its first cell, from 0: within `row` if that is given, else within the whole grid. Default: 0. */
  from?: number;
  /** How many cells it has. Default: the rest of `row`, or else the rest of the grid. */
  count?: number;
  /** Cell numbers in play order, in place of `row`, `from` and `count`. */
  frames?: readonly number[];
  /** Milliseconds for each of its cells. Default: the grid's `duration`. */
  duration?: number;
  /** Default: "forward". */
  direction?: Direction;
  /** Passes to play. Default: endless. */
  repeat?: number;
}

/** On each axis, give two of: the image's size, the cell's size, and the number of cells. */
export interface GridOptions {
  /** The image's URL, or its URL and size, or a list of either. Cells fill one image and then the next. */
  image: string | Sheet | readonly (string | Sheet)[];
  /** The size of a cell, in pixels. Default: the image divided by `columns` and `rows`. */
  frameWidth?: number;
  frameHeight?: number;
  /** Cells across and down each image. Default: as many whole cells as fit, or as `count` needs, or else 1. */
  columns?: number;
  rows?: number;
  /** Cells in use, for a last row that is not full. Default: all. */
  count?: number;
  /** Pixels before the first cell. Default: 0. */
  offset?: number | { x?: number; y?: number };
  /** Pixels between cells. Default: 0. */
  gap?: number | { x?: number; y?: number };
  /** Whether cells are numbered along rows or down columns. Default: "rows". */
  order?: "rows" | "columns";
  /** Milliseconds for every cell, or for each. Default: the player's rate. */
  duration?: number | readonly number[];
  /** Named actions. */
  clips?: Readonly<Record<string, GridClip>>;
  /** Image pixels per CSS pixel. Default: 1. */
  scale?: number;
  /** The anchor of every cell, as fractions of its size. Default: none. */
  pivot?: { x: number; y: number };
}

const axes = {
  x: { length: "width", cell: "frameWidth", cells: "columns" },
  y: { length: "height", cell: "frameHeight", cells: "rows" },
} as const;

/** Cuts one axis of a sheet. `needed` is the number of cells that `count` implies, where nothing else tells. */
function cut(options: GridOptions, sheet: Sheet, axis: "x" | "y", needed?: number) {
  const names = axes[axis];
  const [start = 0, gap = 0] = [options.offset, options.gap].map((by) => (typeof by === "object" ? by[axis] : by));
  if (![start, gap].every((n) => Number.isFinite(n) && n >= 0)) fail("a grid's offset and gap must be 0 or more.");
  const length = sheet[names.length];
  const room = length! - start + gap;
  let size = options[names.cell];
  const cells = options[names.cells] ?? (size && length ? Math.floor(room / (size + gap) + 1e-9) : (needed ?? 1));
  if (!size && !length) fail(`the grid on ${sheet.url} needs ${names.cell}, or the image's ${names.length}.`);
  // An offset is often a margin on both sides. That reading is taken where it alone gives whole pixels.
  size ??= (room % cells && !((room - start) % cells) ? room - start : room) / cells - gap;
  if (!(size > 0 && cells) || cells * (size + gap) > room + 1e-6) {
    fail(`${cells || 1} ${names.cells} of ${size} px do not fit in ${sheet.url}, whose ${names.length} is ${length}.`);
  }
  return { size, cells, at: (cell: number): number => start + cell * (size + gap) };
}

/** Makes an atlas from images of equal cells. */
export function gridAtlas(options: GridOptions): Atlas {
  const { count, duration, pivot, scale = 1 } = options;
  for (const name of ["frameWidth", "frameHeight", "scale", "columns", "rows", "count"] as const) {
    const value = options[name];
    const whole = /^(co|ro)/.test(name);
    if (value !== undefined && !(value > 0 && (whole ? Number.isInteger : Number.isFinite)(value))) {
      fail(`a grid's ${name} is ${JSON.stringify(value)}. Use a ${whole ? "whole " : ""}number above 0.`);
    }
  }
  const sheets = [options.image].flat().map((image): Sheet => (typeof image === "string" ? { url: image } : image));
  if (!sheets.length || sheets.some((sheet) => typeof sheet?.url !== "string")) fail("a grid needs an image URL.");

  const byColumns = options.order === "columns";
  const [along, across] = byColumns ? (["y", "x"] as const) : (["x", "y"] as const);
  const actions = Object.entries(options.clips ?? {});
  // With no image size to go by, the actions tell how far the grid reaches.
  const reach = (of: (clip: GridClip) => number): number => Math.max(1, ...actions.map(([, clip]) => of(clip) || 0));
  const rowsUsed = reach((clip) => clip.row! + 1);
  const perSheet = count && Math.ceil(count / sheets.length);
  const frames: AtlasFrame[] = [];
  const lines: { first: number; length: number }[] = [];

  sheets.forEach((sheet, index) => {
    const lineCount = options[axes[across].cells] ?? rowsUsed;
    const longest = reach((clip) => (clip.from ?? 0) + clip.count!);
    const inner = cut(options, sheet, along, perSheet ? Math.ceil(perSheet / lineCount) : longest);
    const outer = cut(options, sheet, across, perSheet ? Math.ceil(perSheet / inner.cells) : lineCount);
    const [x, y] = byColumns ? [outer, inner] : [inner, outer];
    const cells = Math.min(inner.cells * outer.cells, (count ?? Infinity) - frames.length);
    if (frames.length + cells > maxFrames) fail(`the grid on ${sheet.url} has more than ${maxFrames} cells.`);
    for (let cell = 0; cell < cells; cell++) {
      const [line, place] = [Math.floor(cell / inner.cells), cell % inner.cells];
      if (!place) lines.push({ first: frames.length, length: Math.min(inner.cells, cells - cell) });
      frames.push({
        name: `${frames.length}`,
        sheet: index,
        x: x.at(byColumns ? line : place),
        y: y.at(byColumns ? place : line),
        width: x.size,
        height: y.size,
        rotated: false,
        offsetX: 0,
        offsetY: 0,
        sourceWidth: x.size,
        sourceHeight: y.size,
        duration: typeof duration === "object" ? duration[frames.length] : duration,
        pivot,
      });
    }
  });
  if (count! > frames.length) fail(`a grid's count is ${count}, but ${sheets[0]!.url} has ${frames.length} cells.`);

  const clips = actions.map(([name, action]): Clip => {
    const { row, from = 0, direction = "forward", repeat } = action;
    const line = row === undefined ? { first: 0, length: frames.length } : lines[row];
    const length = Math.min(action.count ?? (line?.length ?? 0) - from, frames.length + 1);
    const cells = action.frames ?? Array.from({ length }, (_, step) => (line?.first ?? -Infinity) + from + step);
    if (!cells.length || !cells.every((cell) => frames[cell])) {
      fail(`clip "${name}" is outside its grid of ${frames.length} cells in ${lines.length} rows. Count from 0.`);
    }
    if (action.duration) for (const cell of cells) frames[cell]!.duration = action.duration;
    return { name, frames: cells, direction, repeat };
  });
  return { sheets, frames, clips, scale };
}
