import type { AtlasFrame } from "@scrollreel/atlas";
import { clamp } from "@scrollreel/core/internal";
import { findFrame } from "../player/find-clip.js";
import type { Context2D } from "./canvas.js";
import { isolatedCut } from "./isolated-cut.js";
import { imageOf, type LoadedAtlas, type SheetImage } from "./loaded-atlas.js";
import { bordersOf, mirror, piecesOf, type Cut, type Edge, type NineSliceOptions } from "./pieces.js";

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

/** The box along one axis, in the context's units, and how the context maps that axis to the canvas. */
interface AxisLayout {
  /** Where the pivot goes. */
  position: number;
  size: number;
  /** As a share of the size. */
  pivot: number;
  /** The two borders together, in pixels of the sheet. */
  borders: number;
  flipped: boolean | undefined;
  /** A coordinate times `zoom`, plus `shift`, is a pixel of the canvas. */
  zoom: number;
  shift: number;
}

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;

const isOnPixel = (coordinate: number, { zoom, shift }: AxisLayout): boolean => isWhole(coordinate * zoom + shift);

/** `borderScale` is the size of one pixel of border, in the context's units. */
function coordinateOf(edge: Edge, axis: AxisLayout, borderScale: number): number {
  const { position, size, pivot, borders } = axis;
  const { share, pixels } = axis.flipped ? mirror(edge) : edge;
  // Borders shrink only when the box is too small for them.
  const borderPixel = borders > 0 ? Math.min(borderScale, Math.abs(size) / borders) * Math.sign(size) : 0;
  return position - pivot * size + share * size + pixels * borderPixel;
}

function nearestPixel(coordinate: number, { zoom, shift }: AxisLayout): number {
  return zoom === 0 ? coordinate : (Math.round(coordinate * zoom + shift) - shift) / zoom;
}

/** Draws a cut with its top-left corner at the origin, at one unit for each pixel. */
function drawCut(context: Context2D, image: SheetImage, cut: Cut, isResampled: boolean): void {
  if (isResampled) context.drawImage(isolatedCut(image, cut), 0, 0, cut.width, cut.height);
  else context.drawImage(image, cut.x, cut.y, cut.width, cut.height, 0, 0, cut.width, cut.height);
}

/** Draws one frame, given as itself, by index or by name, and leaves the context as it was. */
export function drawFrame(
  context: Context2D,
  atlas: LoadedAtlas,
  which: AtlasFrame | number | string,
  options: DrawOptions = {},
): void {
  const frame = typeof which === "object" ? which : findFrame(atlas.frames, which);
  const image = imageOf(atlas, frame);
  const { sourceWidth, sourceHeight } = frame;
  const { x = 0, y = 0, alpha = 1, sliceScale = 1, pivot = frame.pivot } = options;
  const width = options.width ?? (options.height ?? sourceHeight / atlas.scale) * (sourceWidth / sourceHeight);
  const height = options.height ?? width * (sourceHeight / sourceWidth);
  const borders = bordersOf(frame, options.nineSlice);
  const pieces = piecesOf(frame, borders);

  const matrix = context.getTransform();
  const isUpright = matrix.b === 0 && matrix.c === 0;
  const across: AxisLayout = {
    position: x,
    size: width,
    pivot: pivot?.x ?? 0,
    borders: borders.left + borders.right,
    flipped: frame.flipX,
    zoom: matrix.a,
    shift: matrix.e,
  };
  const down: AxisLayout = {
    position: y,
    size: height,
    pivot: pivot?.y ?? 0,
    borders: borders.top + borders.bottom,
    flipped: frame.flipY,
    zoom: matrix.d,
    shift: matrix.f,
  };

  function place(edge: Edge, axis: AxisLayout): number {
    const exact = coordinateOf(edge, axis, sliceScale / atlas.scale);
    // Pieces meet on whole pixels, or a seam would show. One piece may move smoothly, unless only its pivot is off.
    const snaps = isUpright && (pieces.length > 1 || isOnPixel(axis.position, axis));
    return snaps ? nearestPixel(exact, axis) : exact;
  }

  for (const piece of pieces) {
    const { cut } = piece;
    const left = place(piece.left, across);
    const top = place(piece.top, down);
    const pieceWidth = place(piece.right, across) - left;
    const pieceHeight = place(piece.bottom, down) - top;
    const upright = frame.rotated ? { width: cut.height, height: cut.width } : cut;
    const keepsSize = pieceWidth * across.zoom === upright.width && pieceHeight * down.zoom === upright.height;
    const isPixelForPixel = isUpright && keepsSize && isOnPixel(left, across) && isOnPixel(top, down);
    const scaleX = pieceWidth / upright.width;
    const scaleY = pieceHeight / upright.height;

    context.save();
    context.globalAlpha *= clamp(alpha);
    if (frame.rotated) context.transform(0, -scaleY, scaleX, 0, left, top + pieceHeight);
    else context.transform(scaleX, 0, 0, scaleY, left, top);
    drawCut(context, image, cut, !isPixelForPixel);
    context.restore();
  }
}
