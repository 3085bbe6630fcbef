import type { AtlasFrame, Insets } from "@scrollreel/core";
import { clamp, fail } from "@scrollreel/core/internal";

export interface NineSliceOptions {
  /** Borders, in pixels of the sheet, that keep their size while the middle stretches. `true` takes the file's. */
  nineSlice?: boolean | number | Partial<Insets>;
  /** How large the borders show, as a multiple. Default: 1. */
  sliceScale?: number;
}

/** A place along one side of the box: a share of its length, plus so many pixels of border. */
export type Edge = readonly [share: number, pixels: number];

/** A rectangle of the sheet. */
export interface Cut {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Some pixels of the sheet, and where in the box they go, whatever its size. */
export interface Piece {
  cut: Cut;
  left: Edge;
  right: Edge;
  top: Edge;
  bottom: Edge;
}

/** The same place, measured from the opposite side. */
export function mirror([share, pixels]: Edge): Edge {
  return [1 - share, -pixels];
}

export function bordersOf(frame: AtlasFrame, nineSlice: NineSliceOptions["nineSlice"]): Insets {
  const given = nineSlice === true ? frame.borders : nineSlice || 0;
  const side = (name: keyof Insets, room: number): number => {
    const length = typeof given === "number" ? given : (given?.[name] ?? 0);
    if (!(length >= 0)) fail(`nineSlice has ${name} ${length}. Use pixels, 0 or more.`);
    return Math.min(length, room);
  };
  // At least one pixel is left in the middle, so that there is something to stretch.
  const [width, height] = [frame.sourceWidth, frame.sourceHeight].map((size) => Math.max(size - 1, 0));
  const [left, top] = [side("left", width!), side("top", height!)];
  return { left, top, right: side("right", width! - left), bottom: side("bottom", height! - top) };
}

/** The stored pixels along one axis, divided at the borders. */
function spans(offset: number, length: number, box: number, before: number, after: number) {
  const edge = (at: number): Edge => {
    const share = clamp((at - before) / (box - before - after));
    return [share, at - share * box];
  };
  const marks = [0, before, box - after, box].map((mark) => clamp(mark, offset, offset + length));
  return marks.flatMap((from, at) => {
    const to = marks[at + 1]!;
    return to > from ? [{ from: from - offset, length: to - from, start: edge(from), end: edge(to) }] : [];
  });
}

/** What every renderer draws: one piece, or up to nine. Trim and rotation are worked out here and nowhere else. */
export function piecesOf(frame: AtlasFrame, { left, right, top, bottom }: Insets): Piece[] {
  const columns = spans(frame.offsetX, frame.width, frame.sourceWidth, left, right);
  return spans(frame.offsetY, frame.height, frame.sourceHeight, top, bottom).flatMap((row) =>
    columns.map((column) => ({
      cut: frame.rotated
        ? {
            x: frame.x + frame.height - row.from - row.length,
            y: frame.y + column.from,
            width: row.length,
            height: column.length,
          }
        : { x: frame.x + column.from, y: frame.y + row.from, width: column.length, height: row.length },
      left: column.start,
      right: column.end,
      top: row.start,
      bottom: row.end,
    })),
  );
}
