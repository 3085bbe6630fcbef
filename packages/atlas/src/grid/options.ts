import type { Direction } from "@scrollreel/core";
import { fail } from "@scrollreel/core/internal";
import type { Sheet } from "../model.js";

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

const lengthOptions = ["frameWidth", "frameHeight", "scale"] as const;
const countOptions = ["columns", "rows", "count"] as const;

export function checkGridOptions(options: GridOptions): void {
  const check = (name: keyof GridOptions, isValid: (value: unknown) => boolean, kind: string): void => {
    const value = options[name];
    if (value === undefined || (isValid(value) && Number(value) > 0)) return;
    fail(`a grid's ${name} is ${JSON.stringify(value)}. Use a ${kind} above 0.`);
  };
  for (const name of lengthOptions) check(name, Number.isFinite, "number");
  for (const name of countOptions) check(name, Number.isInteger, "whole number");
}
