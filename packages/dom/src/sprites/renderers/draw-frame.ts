import type { AtlasFrame } from "@scrollreel/core";
import { clamp } from "@scrollreel/core/internal";
import { findFrame } from "../player/find-clip.js";
import type { Context2D } from "./canvas.js";
import { isolatedCut } from "./isolated-cut.js";
import { imageOf, type LoadedAtlas } from "./loaded-atlas.js";
import { bordersOf, mirror, piecesOf, type Edge, type NineSliceOptions } from "./pieces.js";

export interface DrawOptions extends NineSliceOptions {
  /** Where the pivot goes, in the context's units. Default: 0. */
  x?: number;
  y?: number;
  /** The size of the untrimmed box. Given one, the other keeps the proportions. Default: the frame's own. */
  width?: number;
  height?: number;
  /** As fractions of the box. Default: the frame's own, else its top-left corner. */
  pivot?: { x: number; y: number };
  /** From 0 to 1, multiplied with the context's. Default: 1. */
  alpha?: number;
}

/** Draws one frame, given as itself, by index or by name, and leaves the context as it was. */
export function drawFrame(
  context: Context2D,
  atlas: LoadedAtlas,
  which: AtlasFrame | number | string,
  options: DrawOptions = {},
): void {
  const frame = typeof which === "object" ? which : atlas.frames[findFrame(atlas.frames, which)]!;
  const image = imageOf(atlas, frame);
  const { sourceWidth, sourceHeight } = frame;
  const { x = 0, y = 0, alpha = 1, sliceScale = 1, pivot = frame.pivot } = options;
  const width = options.width ?? (options.height ?? sourceHeight / atlas.scale) * (sourceWidth / sourceHeight);
  const height = options.height ?? width * (sourceHeight / sourceWidth);
  const borders = bordersOf(frame, options.nineSlice);
  const pieces = piecesOf(frame, borders);
  const { a, b, c, d, e, f } = context.getTransform();

  /** Turns the edges along one axis into coordinates. */
  const placer = (at: number, size: number, anchor: number, fixed: number, zoom: number, shift: number) => {
    const start = at - anchor * size;
    // Borders shrink only when the box is too small for them.
    const unit = Math.min(sliceScale / atlas.scale, fixed ? Math.abs(size) / fixed : 0) * Math.sign(size);
    return ([share, pixels]: Edge): number => {
      const exact = start + share * size + pixels * unit;
      // Pieces meet on whole pixels, or a seam would show. One piece may move smoothly, unless only its pivot is off.
      if (!b && !c && zoom && (pieces.length > 1 || isWhole(at * zoom + shift)))
        return (Math.round(exact * zoom + shift) - shift) / zoom;
      return exact;
    };
  };
  const placeX = placer(x, width, pivot?.x ?? 0, borders.left + borders.right, a, e);
  const placeY = placer(y, height, pivot?.y ?? 0, borders.top + borders.bottom, d, f);
  const toX = (edge: Edge): number => placeX(frame.flipX ? mirror(edge) : edge);
  const toY = (edge: Edge): number => placeY(frame.flipY ? mirror(edge) : edge);

  for (const piece of pieces) {
    const { cut } = piece;
    const [left, top] = [toX(piece.left), toY(piece.top)];
    const [across, down] = [toX(piece.right) - left, toY(piece.bottom) - top];
    const [cutAcross, cutDown] = frame.rotated ? [cut.height, cut.width] : [cut.width, cut.height];
    const oneToOne =
      !b && !c && across * a === cutAcross && down * d === cutDown && isWhole(left * a + e) && isWhole(top * d + f);
    const source = oneToOne ? image : isolatedCut(image, cut);
    const from = oneToOne ? cut : { x: 0, y: 0, width: source.width, height: source.height };
    context.save();
    context.globalAlpha *= clamp(alpha);
    if (frame.rotated) context.transform(0, -down / cutDown, across / cutAcross, 0, left, top + down);
    else context.transform(across / cutAcross, 0, 0, down / cutDown, left, top);
    context.drawImage(source, from.x, from.y, from.width, from.height, 0, 0, cut.width, cut.height);
    context.restore();
  }
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) < 1e-6;
}
