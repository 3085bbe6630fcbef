import type { AtlasFrame } from "@scrollreel/atlas";
import { contextOf, createCanvas } from "../renderers/canvas.js";
import { drawFrame } from "../renderers/draw-frame.js";
import type { LoadedAtlas } from "../renderers/loaded-atlas.js";

/** Every GPU takes a texture this large. A larger frame gets a page of its own. */
const PAGE_SIZE = 2048;
/** Pixels on each side of a frame. */
const GUTTER = 1;

export interface PagePlacement {
  page: HTMLCanvasElement;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Equal for frames that show the same pixels. */
export const pixelsKey = ({ sheet, x, y, width, height, rotated, flipX, flipY }: AtlasFrame): string =>
  [sheet, x, y, width, height, rotated, flipX, flipY].join();

/** The three strips that a frame is copied in along one axis: its first pixel, all of it, and its last pixel. */
function strips(size: number): { from: number; to: number; length: number }[] {
  return [
    { from: 0, to: -GUTTER, length: GUTTER },
    { from: 0, to: 0, length: size },
    { from: size - GUTTER, to: size, length: GUTTER },
  ];
}

/** Draws a frame's stored pixels upright, and repeats their outermost ones once all round. */
function extrude(atlas: LoadedAtlas, frame: AtlasFrame, { page, x, y, width, height }: PagePlacement): void {
  const cell = createCanvas(width, height);
  const bare = { ...frame, offsetX: 0, offsetY: 0, sourceWidth: frame.width, sourceHeight: frame.height };
  drawFrame(contextOf(cell), atlas, bare, { width, height, pivot: { x: 0, y: 0 } });
  const context = contextOf(page);
  for (const column of strips(width)) {
    for (const row of strips(height)) {
      context.drawImage(
        cell,
        column.from,
        row.from,
        column.length,
        row.length,
        x + column.to,
        y + row.to,
        column.length,
        row.length,
      );
    }
  }
}

/** Packs frames in rows, the tallest first, on blank pages that are just large enough. */
function placeFrames(frames: Iterable<AtlasFrame>): Map<AtlasFrame, PagePlacement> {
  const placements = new Map<AtlasFrame, PagePlacement>();
  const pageSizes = new Map<HTMLCanvasElement, { width: number; height: number }>();
  let page = createCanvas(0, 0);
  let row = { top: 0, width: 0, height: 0 };

  for (const frame of Array.from(frames).sort((a, b) => b.height - a.height)) {
    const width = Math.ceil(frame.width);
    const height = Math.ceil(frame.height);
    if (row.width > 0 && row.width + width + 2 * GUTTER > PAGE_SIZE) {
      row = { top: row.top + row.height, width: 0, height: 0 };
    }
    if (row.top > 0 && row.top + height + 2 * GUTTER > PAGE_SIZE) {
      page = createCanvas(0, 0);
      row = { top: 0, width: 0, height: 0 };
    }
    placements.set(frame, { page, x: row.width + GUTTER, y: row.top + GUTTER, width, height });
    row.width += width + 2 * GUTTER;
    row.height = Math.max(row.height, height + 2 * GUTTER);
    pageSizes.set(page, { width: Math.max(pageSizes.get(page)?.width ?? 0, row.width), height: row.top + row.height });
  }
  for (const [canvas, size] of pageSizes) Object.assign(canvas, size);
  return placements;
}

/**
 * Copies one sheet's frames to pages on which each has a gutter, and gives their places by `pixelsKey`. A GPU filters
 * across the edge of a texture's frame, so on the sheet itself a scaled sprite would show a sliver of its neighbour.
 */
export function gutterPages(atlas: LoadedAtlas, sheet: number): Map<string, PagePlacement> {
  const stored = atlas.frames.filter((frame) => frame.sheet === sheet && frame.width > 0 && frame.height > 0);
  const distinct = new Map(stored.map((frame) => [pixelsKey(frame), frame]));
  const placements = new Map<string, PagePlacement>();
  for (const [frame, placement] of placeFrames(distinct.values())) {
    extrude(atlas, frame, placement);
    placements.set(pixelsKey(frame), placement);
  }
  return placements;
}
