import type { AtlasFrame, Insets } from "@scrollreel/atlas";
import { clamp, fail } from "@scrollreel/core/internal";

export interface NineSliceOptions {
  /** Borders, in pixels of the sheet, that keep their size while the middle stretches. `true` takes the file's. */
  nineSlice?: boolean | number | Partial<Insets>;
  /** How large the borders show, as a multiple. Default: 1. */
  sliceScale?: number;
}

/** A place along one side of the box: a share of its length, plus so many pixels of border. */
export interface Edge {
  share: number;
  pixels: number;
}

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
export function mirror({ share, pixels }: Edge): Edge {
  return { share: 1 - share, pixels: -pixels };
}

export function bordersOf(frame: AtlasFrame, nineSlice: NineSliceOptions["nineSlice"]): Insets {
  const given = nineSlice === true ? frame.borders : nineSlice || 0;
  const side = (name: keyof Insets, room: number): number => {
    const length = typeof given === "number" ? given : (given?.[name] ?? 0);
    if (!(length >= 0)) fail(`nineSlice has ${name} ${length}. Use pixels, 0 or more.`);
    return Math.min(length, room);
  };
  // At least one pixel is left in the middle, so that there is something to stretch.
  const width = Math.max(frame.sourceWidth - 1, 0);
  const height = Math.max(frame.sourceHeight - 1, 0);
  const left = side("left", width);
  const top = side("top", height);
  return { left, top, right: side("right", width - left), bottom: side("bottom", height - top) };
}

/** A frame along one axis, in pixels of the sheet. */
interface Axis {
  /** The length of the untrimmed box. */
  box: number;
  /** Where in the box the stored pixels begin. */
  offset: number;
  /** How many pixels are stored. */
  stored: number;
  borderBefore: number;
  borderAfter: number;
}

/** A row or a column of pieces. */
interface Band {
  /** Where it begins among the stored pixels. */
  from: number;
  length: number;
  start: Edge;
  end: Edge;
}

/** The stored pixels along one axis, divided at the borders. */
function bandsOf({ box, offset, stored, borderBefore, borderAfter }: Axis): Band[] {
  const withinStored = (position: number): number => clamp(position, offset, offset + stored);
  function edgeAt(position: number): Edge {
    const share = clamp((position - borderBefore) / (box - borderBefore - borderAfter));
    return { share, pixels: position - share * box };
  }

  const bands: Band[] = [];
  let from = withinStored(0);
  for (const boundary of [borderBefore, box - borderAfter, box]) {
    const to = withinStored(boundary);
    if (to > from) bands.push({ from: from - offset, length: to - from, start: edgeAt(from), end: edgeAt(to) });
    from = to;
  }
  return bands;
}

function cutOf(frame: AtlasFrame, row: Band, column: Band): Cut {
  if (!frame.rotated)
    return { x: frame.x + column.from, y: frame.y + row.from, width: column.length, height: row.length };
  // Stored a quarter turn clockwise, so rows run from right to left on the sheet.
  const x = frame.x + frame.height - row.from - row.length;
  return { x, y: frame.y + column.from, width: row.length, height: column.length };
}

/** What every renderer draws: one piece, or up to nine. Trim and rotation are worked out here and nowhere else. */
export function piecesOf(frame: AtlasFrame, borders: Insets): Piece[] {
  const columns = bandsOf({
    box: frame.sourceWidth,
    offset: frame.offsetX,
    stored: frame.width,
    borderBefore: borders.left,
    borderAfter: borders.right,
  });
  const rows = bandsOf({
    box: frame.sourceHeight,
    offset: frame.offsetY,
    stored: frame.height,
    borderBefore: borders.top,
    borderAfter: borders.bottom,
  });
  return rows.flatMap((row) =>
    columns.map((column) => ({
      cut: cutOf(frame, row, column),
      left: column.start,
      right: column.end,
      top: row.start,
      bottom: row.end,
    })),
  );
}
