import { paint, type Still } from "./cells.js";
import { decodeOnPage, holdDecoder } from "./decoder.js";
import { displaySize } from "./display-size.js";
import { createDownloads } from "./downloads.js";
import type { Download, Picture, Size } from "./footage.js";
import type { SequenceOptions } from "./options.js";
import { bytesOf, createStills, type Stills } from "./stills.js";
import { walkOutwards, worthwhile, type Travel } from "./window.js";

/**
 * Draws the frame nearest to the playhead, and gets the frames that it needs next. Returns the one on show, or -1.
 * `files` are in the order to load them, and `box` is in device pixels.
 */
export type Project = (options: SequenceOptions, files: readonly Download[], box: Size, near: boolean) => number;

const DEFAULT_BUDGET = 64e6;
/** However small the frames, planning stays cheap. */
const MAX_WINDOW = 256;
/** How many frames ahead jump the download queue, and roughly the milliseconds that each then takes. */
const URGENT_FRAMES = 12;
const DOWNLOAD_MS = 10;

/** `settled` is called as each download or decode ends, and should project again. It all ends with `signal`. */
export function createProjector(
  context: CanvasRenderingContext2D,
  pictures: readonly Picture[],
  travel: Travel,
  worker: boolean,
  signal: AbortSignal,
  settled: (error?: Error) => void,
): [Project, Stills] {
  const pump = createDownloads(signal, settled);
  const decoder = worker ? holdDecoder("", signal).catch(() => decodeOnPage) : decodeOnPage;
  const stills = createStills(pictures, travel, decoder, signal, settled);
  let shown = -1;
  let painted: Still | undefined;
  // A phone may take a background tab's canvas away, and give it back blank.
  context.canvas.addEventListener("contextrestored", () => settled((painted = undefined)), { signal });

  const project: Project = ({ fit = "contain", concurrency = 6, memoryBudget, progress }, files, box, near) => {
    // The canvas keeps its picture, so the frame on show stands in as well as any that is decoded.
    walkOutwards(travel, 1, (frame) => {
      const still = stills.held.get(pictures[frame]!);
      // The clock waits for its first frame, so a stand-in would only flash before it.
      if (!still) return frame === shown || (shown < 0 && progress == null);
      if (still !== painted) paint(context, pictures[frame]!, (painted = still));
      shown = frame;
      return true;
    });

    const fitted = (source: Size): Size => displaySize(source, box, fit, memoryBudget);
    const size = fitted(pictures[travel.frameOf(0)]?.size ?? stills.guess ?? [1, 1]);
    stills.plan(fitted, memoryBudget ?? Math.max(DEFAULT_BUDGET, 5 * bytesOf(size)), near ? MAX_WINDOW : 1);

    const urgent: Download[] = [];
    walkOutwards(travel, 4, (frame, offset) => {
      if (worthwhile(travel, DOWNLOAD_MS, offset)) urgent.push(pictures[frame]!.sheet);
      // At rest a reader may go anywhere next, but the clock goes on.
      return (!travel.speed && progress != null) || urgent.length >= URGENT_FRAMES;
    });
    pump(files, urgent, size[0], concurrency);
    return shown;
  };
  return [project, stills];
}
