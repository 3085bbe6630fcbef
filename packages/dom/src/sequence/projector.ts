import { isolate } from "../frame-loop.js";
import { paint, type Still } from "./cells.js";
import { decodeInWorker, decodeOnPage } from "./decoder.js";
import { displaySize } from "./display-size.js";
import { createDownloads } from "./downloads.js";
import type { Footage, Size } from "./footage.js";
import type { SequenceOptions } from "./options.js";
import { createStills } from "./stills.js";
import type { Box } from "./watch-box.js";
import { walkOutwards, worthwhile, type Travel } from "./window.js";

export interface SequenceStats {
  /** The frame on the canvas, or -1. */
  shown: number;
  /** Files that have arrived, that have failed, and in all. */
  loaded: number;
  failed: number;
  total: number;
  /** What counts against `memoryBudget`. */
  decodedBytes: number;
}

/** What a projector needs from its sequence. */
export interface Stage {
  context: CanvasRenderingContext2D | null;
  box: Box;
  options(): SequenceOptions;
  travel(): Travel;
  frameOf(step: number): number;
  report(error: Error): void;
}

/** Keeps the canvas as near to the playhead as the frames at hand allow, and gets the frames that it needs next. */
export interface Projector {
  /** Sets which frames play. */
  select(frames: readonly number[]): void;
  refresh(): void;
  /** Whether the clock should wait for this frame. */
  awaits(frame: number): boolean;
  stats(): SequenceStats;
  retry(): void;
  destroy(): void;
}

const DEFAULT_BUDGET = 64e6;
/** However small the frames, planning stays cheap. */
const MAX_WINDOW = 256;
/** How many frames ahead jump the download queue, and roughly the milliseconds that each then takes. */
const URGENT_FRAMES = 12;
const DOWNLOAD_MS = 10;

export function createProjector({ sheets, pictures, poster }: Footage, stage: Stage): Projector {
  const { context, box, frameOf } = stage;
  const downloads = createDownloads(sheets, (error) => {
    if (error) stage.report(error);
    refresh();
  });
  const stills = createStills(pictures, downloads, refresh);
  let frames: readonly number[] = [];
  let shown = -1;
  let painted: Still | undefined;
  let described = false;
  let announced = -1;
  let complete = false;

  /** Draws the decoded frame that is nearest to the playhead, unless the one on show is as near. */
  function show(travel: Travel): void {
    walkOutwards(travel, 1, (step) => {
      const frame = frameOf(step);
      const still = stills.get(frame);
      if (!still) return frame === shown;
      if (still !== painted) paint(context!, pictures[frame]!, (painted = still));
      shown = frame;
      return true;
    });
  }

  function fetchAndDecode(travel: Travel, size: Size | undefined, options: SequenceOptions): void {
    const { fit = "contain", concurrency = 6, memoryBudget, worker = true } = options;
    const bounds = box.size();
    const fitted = (source: Size): Size => displaySize(source, bounds, fit, memoryBudget);
    const [width, height] = size ? fitted(size) : [0, 0];
    const budget = memoryBudget ?? Math.max(DEFAULT_BUDGET, 5 * width * height * 4);
    const decode = worker ? decodeInWorker : decodeOnPage;
    stills.plan({ travel, frameOf, fitted, budget, decode, limit: box.near ? MAX_WINDOW : 1 });

    const urgent: number[] = [];
    const wanted = worthwhile(travel, DOWNLOAD_MS);
    const count = travel.speed ? URGENT_FRAMES : 1;
    walkOutwards(travel, 4, (step) => wanted(step) && urgent.push(pictures[frameOf(step)]!.sheet) >= count);
    downloads.pump(urgent, width, concurrency);
  }

  function refresh(): void {
    if (!frames.length) return;
    const options = stage.options();
    const travel = stage.travel();
    const size = stills.sizeOf(frames[0]!);
    const before = shown;
    if (context) {
      show(travel);
      fetchAndDecode(travel, size, options);
    }

    // Listeners come last, since they may move the playhead or end the sequence.
    const { loaded, failed, total } = downloads.counts();
    const share = (loaded + failed) / total;
    const tell = (job: () => void): unknown => frames.length && isolate(job);
    if (!described && (size || !context)) {
      described = true;
      const [width, height] = size ?? [0, 0];
      // With no canvas to draw on, any frame is better than nothing.
      const still = poster ?? (context || pictures[frames[0]!]!.cell ? undefined : sheets[frames[0]!]?.url);
      tell(() => options.onMetadata?.({ frames: frames.length, width, height, poster: still }));
    }
    if (shown !== before) tell(() => options.onFrame?.(shown));
    if (announced !== (announced = share)) tell(() => options.onLoadProgress?.(share));
    if (complete !== (complete = loaded === total) && complete) tell(() => options.onLoad?.());
  }

  return {
    refresh,
    select(next) {
      frames = next;
      described = false;
      downloads.list(next.map((frame) => pictures[frame]!.sheet));
    },
    awaits(frame) {
      const sheet = pictures[frame]?.sheet ?? -1;
      return downloads.awaits(sheet) || (shown < 0 && !!downloads.file(sheet));
    },
    stats: () => ({ shown, ...downloads.counts(), decodedBytes: stills.bytes() }),
    retry() {
      downloads.retry();
      // A restored canvas is blank.
      painted = undefined;
      refresh();
    },
    destroy() {
      frames = [];
      downloads.destroy();
      stills.destroy();
    },
  };
}
