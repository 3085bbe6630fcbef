// The limit counts pixels after trimming, and equal frames once, so the files' headers cannot tell that it is passed.
import { crc32 } from "node:zlib";
import { fail } from "../errors.js";
import type { Frame } from "../input/frames.js";
import { maxSheetPixels } from "../limits.js";
import { mapPool, workersFor } from "../pool.js";
import { canShrink, checkFit, cutOut, type SheetWork } from "./cutouts.js";
import type { Size } from "./sizes.js";

/** Counts the pixels that distinct pictures take on the sheets. */
export interface PixelTally {
  readonly pixels: number;
  /** Counts a picture unless its key has been seen, and throws past the limit. */
  add(key: string, size: Size, file: string): void;
}

function areaOf({ width, height }: Size, extrude: number): number {
  return (width + 2 * extrude) * (height + 2 * extrude);
}

export function createTally(extrude: number): PixelTally {
  const seen = new Set<string>();
  let pixels = 0;
  return {
    get pixels() {
      return pixels;
    },
    add(key, size, file) {
      if (seen.has(key)) return;
      seen.add(key);
      pixels += areaOf(size, extrude);
      if (pixels > maxSheetPixels) {
        fail(`with ${file} the sheets would have more than ${maxSheetPixels} pixels. Use --layout sequence.`);
      }
    },
  };
}

/** Frames to look at before their share of distinct pixels is taken to hold for the rest. */
const leastSample = 16;

/** Frames whose thumbnails differ are different, so a frame that keeps its size needs no more than that. */
async function* quickFrames(work: SheetWork): AsyncGenerator<Frame> {
  for (const source of work.frames.sources) {
    const thumbnails = canShrink(source, work) ? undefined : source.thumbnails?.();
    for await (const picture of thumbnails ?? source.pictures(work.stage.scratch())) {
      yield { ...picture, source, name: "" };
    }
  }
}

/**
 * Refuses frames that are sure to pass the limit, before any is stored. It looks only where the headers leave that
 * possible, and stops once the frames look likely to fit, since packing them counts again.
 */
export async function checkSheetPixels(work: SheetWork): Promise<void> {
  const { job, frames, extrude } = work;
  const mostPixels = frames.sources.reduce((sum, source) => sum + source.count * areaOf(source, extrude), 0);
  if (mostPixels <= maxSheetPixels) return;

  const tally = createTally(extrude);
  let seenFrames = 0;
  let seenPixels = 0;
  async function* whileLikely(): AsyncGenerator<Frame> {
    for await (const frame of quickFrames(work)) {
      if (seenFrames >= leastSample && (tally.pixels / seenPixels) * mostPixels <= maxSheetPixels) return;
      yield frame;
    }
  }
  await mapPool(whileLikely(), workersFor(frames.largest), job.signal, async (frame) => {
    const { source } = frame;
    const cutout = await cutOut(frame, work);
    const size = canShrink(source, work) ? cutout : source;
    checkFit(source.file, size, work);
    // Pictures that share a checksum by chance count once, which can only put the refusal off.
    tally.add(`${size.width}×${size.height} ${crc32(cutout.data)}`, size, source.file);
    seenFrames++;
    seenPixels += areaOf(source, extrude);
  });
}
