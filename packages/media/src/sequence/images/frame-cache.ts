import { bytesOf, sameSize, type Size } from "../display-size.js";
import type { DecodedFrame } from "../frame-source.js";
import { runningMean } from "../running-mean.js";
import { worthwhile, type Travel } from "../travel.js";
import { cutOf, drawCell } from "./cells.js";
import type { DecodeImage } from "./decode-image.js";
import { chooseWindow, type FrameWindow, type Wanted, type WindowLimits } from "./frame-window.js";
import type { ImageFile, Picture } from "./pictures.js";

/** The decoded frames of an image sequence. */
export interface FrameCache {
  get(picture: Picture): DecodedFrame | undefined;
  /** Bytes held, and those promised to decodes under way. */
  bytes(): number;
  /** The size of the last picture measured, which stands for those that have not been. */
  assumedSize(): Size | undefined;
  /** Frees the frames that have left the window, and starts decoding the most urgent of those that it lacks. */
  plan(limits: WindowLimits): void;
}

interface HeldFrame extends DecodedFrame {
  bitmap: ImageBitmap;
  /** What it was decoded from, which a wider version may replace. */
  blob: Blob;
}

/** Files that are decoded at once. With two, a core idles between one frame's decode and its resize. */
const PARALLEL_DECODES = 3;

function heldFrame({ picture: { cell }, blob, size }: Wanted, bitmap: ImageBitmap): HeldFrame {
  return {
    bitmap,
    blob,
    size,
    draw: (context) => (cell ? drawCell(context, cell, bitmap) : context.drawImage(bitmap, 0, 0)),
  };
}

/** Marks a file as failed, and gives the error to report. */
function discard(file: ImageFile, cause: unknown): Error {
  file.blob = undefined;
  file.failed = true;
  file.suffix = `${file.suffix ?? ""}#`;
  const url = file.asked?.url.slice(0, 200);
  return new Error(`scrollreel: could not decode ${url} (${cause}). Check that it is an image.`);
}

/** A sheet of many frames is costly to decode, so it waits until half the window can be cut from it at once. */
function isTooEarly({ picture: { cell, file }, place }: Wanted, { full, wanted }: FrameWindow): boolean {
  if (!cell || !full) return false;
  const isOnlyCell = cell.width * cell.height === (file.width ?? 0) * (file.height ?? 0);
  return !isOnlyCell && place > wanted.size / 2;
}

/** `onSettled` is called as each decode ends, and should plan again. Everything is freed when `signal` aborts. */
export function createFrameCache(
  pictures: readonly Picture[],
  travel: Travel,
  decode: DecodeImage,
  signal: AbortSignal,
  onSettled: (error?: Error) => void,
): FrameCache {
  const held = new Map<Picture, HeldFrame>();
  const decoding = new Set<ImageFile>();
  let bytes = 0;
  let assumedSize: Size | undefined;
  /** The milliseconds that one frame's decode takes. */
  let latency = 20;

  function free(picture: Picture, { bitmap, size }: HeldFrame): void {
    bitmap.close();
    bytes -= bytesOf(size);
    held.delete(picture);
  }

  function keep(wanted: Wanted | undefined, bitmap: ImageBitmap): void {
    // A picture of another size than was assumed came out distorted, and is decoded again.
    if (wanted?.picture.size && sameSize(wanted.picture.size, wanted.source) && !signal.aborted) {
      held.set(wanted.picture, heldFrame(wanted, bitmap));
      bytes += bytesOf(wanted.size);
    } else {
      bitmap.close();
    }
  }

  /** Decodes a picture's file, and cuts the batch out of it. An empty batch only measures the picture. */
  async function decodeBatch(picture: Picture, blob: Blob, batch: readonly Wanted[]): Promise<void> {
    const began = performance.now();
    const promised = batch.reduce((sum, { size }) => sum + bytesOf(size), 0);
    let error: Error | undefined;
    bytes += promised;
    decoding.add(picture.file);
    try {
      const cuts = batch.map((each) => cutOf(each.picture.cell, each.source, each.size));
      const { bitmaps, size } = await decode(blob, cuts);
      if (!picture.size) {
        picture.size = size;
        assumedSize = size;
      }
      for (const [index, bitmap] of bitmaps.entries()) keep(batch[index], bitmap);
      latency = runningMean(latency, (performance.now() - began) / Math.max(1, batch.length));
    } catch (cause) {
      error = discard(picture.file, cause);
    }
    bytes -= promised;
    decoding.delete(picture.file);
    onSettled(error);
  }

  /** First the sure frames, then the gaps, and last those that the playhead will have passed when they are ready. */
  function rankOf({ offset }: Wanted): number {
    const lead = Math.floor(travel.speed * latency);
    if (lead > 0 && offset < lead) return 2;
    return worthwhile(travel, latency / PARALLEL_DECODES, offset) ? 0 : 1;
  }

  /** As many of a file's missing frames as the budget has room for. One always fits where nothing else is kept. */
  function batchOf(file: ImageFile, missing: readonly Wanted[], budget: number): Wanted[] {
    const batch: Wanted[] = [];
    let total = bytes;
    for (const wanted of missing) {
      if (wanted.picture.file !== file) continue;
      if (total > 0 && total + bytesOf(wanted.size) > budget) continue;
      total += bytesOf(wanted.size);
      batch.push(wanted);
    }
    return batch;
  }

  function plan(limits: WindowLimits): void {
    // Twice the frames that decoding is sure to manage, so that spare time fills the gaps.
    const cost = latency / PARALLEL_DECODES / 2;
    const chosen = chooseWindow({ pictures, travel, assumedSize, cost, isHeld: (each) => held.has(each) }, limits);
    if (chosen.unmeasured && decoding.size === 0) decodeBatch(chosen.unmeasured.picture, chosen.unmeasured.blob, []);

    for (const [picture, frame] of held) {
      const wanted = chosen.wanted.get(picture);
      if (wanted?.blob !== frame.blob || wanted.size.width !== frame.size.width) free(picture, frame);
    }

    const missing = [...chosen.wanted.values()].filter(({ picture }) => !held.has(picture));
    missing.sort((a, b) => rankOf(a) - rankOf(b));
    for (const wanted of missing) {
      if (decoding.size >= PARALLEL_DECODES) return;
      const { picture, blob } = wanted;
      if (decoding.has(picture.file) || isTooEarly(wanted, chosen)) continue;
      const batch = batchOf(picture.file, missing, limits.budget);
      if (batch.length > 0) decodeBatch(picture, blob, batch);
    }
  }

  signal.addEventListener("abort", () => {
    for (const [picture, frame] of held) free(picture, frame);
  });
  return { plan, get: (picture) => held.get(picture), bytes: () => bytes, assumedSize: () => assumedSize };
}
