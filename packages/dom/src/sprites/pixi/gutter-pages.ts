import type { AtlasFrame } from "@scrollreel/core";
import { contextOf, createCanvas } from "../renderers/canvas.js";
import { drawFrame } from "../renderers/draw-frame.js";
import type { LoadedAtlas } from "../renderers/loaded-atlas.js";

/** Every GPU takes a texture this large. A larger frame gets a page of its own. */
const PAGE = 2048;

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

/** Draws a frame's stored pixels upright, and repeats their outermost ones once all round. */
function extrude(atlas: LoadedAtlas, frame: AtlasFrame, { page, x, y, width, height }: PagePlacement): void {
  const cell = createCanvas(width, height);
  const bare = { ...frame, offsetX: 0, offsetY: 0, sourceWidth: frame.width, sourceHeight: frame.height };
  drawFrame(contextOf(cell), atlas, bare, { width, height, pivot: { x: 0, y: 0 } });
  const strips = (size: number) => [[0, -1, 1] as const, [0, 0, size] as const, [size - 1, size, 1] as const];
  for (const [fromX, toX, across] of strips(width))
    for (const [fromY, toY, down] of strips(height))
      contextOf(page).drawImage(cell, fromX, fromY, across, down, x + toX, y + toY, across, down);
}

/**
 * Copies one sheet's frames to pages on which each has a gutter. A GPU filters across the edge of a texture's frame,
 * so on the sheet itself a scaled sprite would show a sliver of its neighbour.
 */
export function gutterPages(atlas: LoadedAtlas, sheet: number): Map<string, PagePlacement> {
  const stored = atlas.frames.filter((frame) => frame.sheet === sheet && frame.width && frame.height);
  const frames = [...new Map(stored.map((frame) => [pixelsKey(frame), frame])).values()];
  const placements = new Map<string, PagePlacement>();
  let page = createCanvas(0, 0);
  let [x, y, shelf] = [0, 0, 0];
  const sizes = new Map<HTMLCanvasElement, { width: number; height: number }>();

  for (const frame of frames.sort((a, b) => b.height - a.height)) {
    const [width, height] = [Math.ceil(frame.width), Math.ceil(frame.height)];
    if (x && x + width + 2 > PAGE) [x, y, shelf] = [0, y + shelf, 0];
    if (y && y + height + 2 > PAGE) [x, y, shelf, page] = [0, 0, 0, createCanvas(0, 0)];
    placements.set(pixelsKey(frame), { page, x: x + 1, y: y + 1, width, height });
    x += width + 2;
    shelf = Math.max(shelf, height + 2);
    sizes.set(page, { width: Math.max(sizes.get(page)?.width ?? 0, x), height: y + shelf });
  }
  for (const [canvas, size] of sizes) Object.assign(canvas, size);
  for (const frame of frames) extrude(atlas, frame, placements.get(pixelsKey(frame))!);
  return placements;
}
