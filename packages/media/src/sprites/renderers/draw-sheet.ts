import { gridAtlas, type GridOptions } from "@scrollreel/atlas";
import { fail } from "@scrollreel/core/internal";
import { contextOf, createCanvas, MAX_CANVAS_PIXELS } from "./canvas.js";
import type { LoadedAtlas } from "./loaded-atlas.js";

export interface DrawSheetOptions extends Pick<GridOptions, "count" | "duration" | "clips" | "scale" | "pivot"> {
  columns: number;
  /** Default: 1. */
  rows?: number;
  /** The size of a cell, in whole pixels. */
  frameWidth: number;
  /** Default: `frameWidth`. */
  frameHeight?: number;
  /** A CSS colour behind every cell. Default: transparent. */
  background?: string;
  /** "bottom-up" puts the first row at the bottom, as WebGL counts. Cells stay upright. Default: "top-down". */
  rowOrder?: "top-down" | "bottom-up";
  /** Lets a cell's drawing spill into its neighbours. Default: false. */
  overflow?: boolean;
}

export interface DrawnSheet extends LoadedAtlas {
  canvas: HTMLCanvasElement;
  rows: number;
  columns: number;
}

/** The longest side of a canvas that every browser allows. */
const MAX_SIDE = 16_384;

/** Makes a sheet by calling `draw` for each cell, with the origin at the cell's top-left corner. */
export function drawSheet(
  options: DrawSheetOptions,
  draw: (context: CanvasRenderingContext2D, frame: number, sheet: DrawnSheet) => void = () => {},
): DrawnSheet {
  const { columns, rows = 1, frameWidth, frameHeight = frameWidth, background } = options;
  for (const [name, value] of Object.entries({ columns, rows, frameWidth, frameHeight }))
    if (!(Number.isInteger(value) && value > 0))
      fail(`a drawn sheet's ${name} is ${value}. Use a whole number from 1.`);
  const width = columns * frameWidth;
  const height = rows * frameHeight;
  if (width * height > MAX_CANVAS_PIXELS || Math.max(width, height) > MAX_SIDE)
    fail(
      `a drawn sheet of ${width}×${height} is too large. Keep to ${MAX_CANVAS_PIXELS} pixels, and ${MAX_SIDE} a side.`,
    );

  const grid = gridAtlas({ ...options, rows, frameHeight, image: { url: "", width, height } });
  const frames =
    options.rowOrder === "bottom-up"
      ? grid.frames.map((frame) => ({ ...frame, y: height - frameHeight - frame.y }))
      : grid.frames;
  const canvas = createCanvas(width, height);
  const context = contextOf(canvas) as CanvasRenderingContext2D;
  const sheet = { ...grid, frames, images: [canvas], canvas, rows, columns };
  const withSavedState = (paint: () => void): void => {
    context.save();
    paint();
    context.restore();
    // The path is not part of what `restore` puts back.
    context.beginPath();
  };

  if (background) {
    withSavedState(() => {
      context.fillStyle = background;
      context.fillRect(0, 0, width, height);
    });
  }
  frames.forEach(({ x, y }, index) =>
    withSavedState(() => {
      context.translate(x, y);
      context.rect(0, 0, frameWidth, frameHeight);
      if (!options.overflow) context.clip();
      context.beginPath();
      draw(context, index, sheet);
    }),
  );
  return sheet;
}
