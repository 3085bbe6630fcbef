import { fail } from "@scrollreel/core/internal";
import { maxFrames } from "../limits.js";
import type { Atlas, AtlasFrame, Clip, Sheet } from "../model.js";
import { axisNames, cutAxis, type Cuts } from "./axis.js";
import { checkGridOptions, type GridClip, type GridOptions } from "./options.js";

/** A row of cells, or a column with `order: "columns"`. */
interface Line {
  /** The number of its first cell. */
  first: number;
  length: number;
}

interface Cells {
  frames: AtlasFrame[];
  lines: Line[];
}

function sheetsOf({ image }: GridOptions): Sheet[] {
  const sheets = [image].flat().map((each): Sheet => (typeof each === "string" ? { url: each } : each));
  if (!sheets.length || sheets.some((sheet) => typeof sheet?.url !== "string")) fail("a grid needs an image URL.");
  return sheets;
}

/** Cuts a sheet along its lines and across them. With no image size, `count` or else the clips tell how far it goes. */
function cutSheet(options: GridOptions, sheet: Sheet, sheetCount: number): { along: Cuts; across: Cuts } {
  const alongAxis = options.order === "columns" ? "y" : "x";
  const acrossAxis = options.order === "columns" ? "x" : "y";
  const clips = Object.values(options.clips ?? {});
  const linesUsed = Math.max(1, ...clips.map(({ row = 0 }) => row + 1));
  const longestLine = Math.max(1, ...clips.map(({ from = 0, count }) => (count === undefined ? 0 : from + count)));
  const lines = options[axisNames[acrossAxis].cells] ?? linesUsed;
  const perSheet = options.count && Math.ceil(options.count / sheetCount);

  const along = cutAxis(options, sheet, alongAxis, perSheet ? Math.ceil(perSheet / lines) : longestLine);
  const across = cutAxis(options, sheet, acrossAxis, perSheet ? Math.ceil(perSheet / along.cells) : lines);
  return { along, across };
}

function cellsOf(options: GridOptions, sheets: readonly Sheet[]): Cells {
  const { count = Infinity, duration, pivot } = options;
  const byColumns = options.order === "columns";
  const frames: AtlasFrame[] = [];
  const lines: Line[] = [];
  for (const [index, sheet] of sheets.entries()) {
    const { along, across } = cutSheet(options, sheet, sheets.length);
    const width = (byColumns ? across : along).cellSize;
    const height = (byColumns ? along : across).cellSize;
    const cells = Math.min(along.cells * across.cells, count - frames.length);
    if (frames.length + cells > maxFrames) fail(`the grid on ${sheet.url} has more than ${maxFrames} cells.`);
    for (let cell = 0; cell < cells; cell++) {
      const place = cell % along.cells;
      if (place === 0) lines.push({ first: frames.length, length: Math.min(along.cells, cells - cell) });
      const lineStart = across.startOf(Math.floor(cell / along.cells));
      frames.push({
        name: `${frames.length}`,
        sheet: index,
        x: byColumns ? lineStart : along.startOf(place),
        y: byColumns ? along.startOf(place) : lineStart,
        width,
        height,
        rotated: false,
        offsetX: 0,
        offsetY: 0,
        sourceWidth: width,
        sourceHeight: height,
        duration: typeof duration === "object" ? duration[frames.length] : duration,
        pivot,
      });
    }
  }
  return { frames, lines };
}

/** The numbers of a clip's cells, which may lie outside the grid. */
function cellNumbers(clip: GridClip, { frames, lines }: Cells): readonly number[] {
  if (clip.frames) return clip.frames;
  const { row, from = 0 } = clip;
  const line = row === undefined ? { first: 0, length: frames.length } : lines[row];
  if (!line) return [];
  // One past the grid is enough to refuse a huge count.
  const length = Math.min(clip.count ?? line.length - from, frames.length + 1);
  return Array.from({ length }, (_, step) => line.first + from + step);
}

/** Makes an atlas from images of equal cells. */
export function gridAtlas(options: GridOptions): Atlas {
  checkGridOptions(options);
  const { count = 0, scale = 1 } = options;
  const sheets = sheetsOf(options);
  const { frames, lines } = cellsOf(options, sheets);
  if (count > frames.length) fail(`a grid's count is ${count}, but ${sheets[0]?.url} has ${frames.length} cells.`);

  const clips: Clip[] = [];
  for (const [name, clip] of Object.entries(options.clips ?? {})) {
    const numbers = cellNumbers(clip, { frames, lines });
    const own = numbers.flatMap((cell) => frames[cell] ?? []);
    if (!own.length || own.length < numbers.length) {
      fail(`clip "${name}" is outside its grid of ${frames.length} cells in ${lines.length} rows. Count from 0.`);
    }
    if (clip.duration) {
      for (const frame of own) frame.duration = clip.duration;
    }
    clips.push({ name, frames: numbers, direction: clip.direction ?? "forward", repeat: clip.repeat });
  }
  return { sheets, frames, clips, scale };
}
