import { clamp } from "#core/clamp.js";
import { cutOf, type Still } from "./cells.js";
import type { Decode } from "./decoder.js";
import type { Downloads } from "./downloads.js";
import type { Picture, Size } from "./footage.js";
import { tooLate, walkOutwards, worthwhile, type Travel } from "./window.js";

/** What the window of decoded frames is planned from. */
export interface Demand {
  travel: Travel;
  frameOf(step: number): number;
  /** The size to keep a frame of this size at. */
  fitted(size: Size): Size;
  /** Bytes. */
  budget: number;
  /** The most frames to keep. */
  limit: number;
  decode: Decode;
}

/** The decoded frames of a sequence. */
export interface Stills {
  get(frame: number): Still | undefined;
  /** Bytes held, and those promised to decodes under way. */
  bytes(): number;
  /** A picture's size. Until it is known, that of the last one measured. */
  sizeOf(frame: number): Size | undefined;
  /** Frees the frames that have left the window, and starts decoding the most urgent of those that it lacks. */
  plan(demand: Demand): void;
  destroy(): void;
}

const bytesOf = ([width, height]: Size): number => width * height * 4;

/** `decoded` is called after each decode, and should plan again. */
export function createStills(pictures: readonly Picture[], downloads: Downloads, decoded: () => void): Stills {
  const stills = new Map<number, Still>();
  const busy = new Set<number>();
  const lanes = clamp(navigator.hardwareConcurrency >> 1, 3, 4);
  let bytes = 0;
  let guess: Size | undefined;
  let destroyed = false;
  /** Running means in milliseconds: of one decode from start to end, and of one frame's share of that. */
  let latency = 20;
  let cost = 20;

  const sizeOf = (frame: number): Size | undefined => pictures[frame]?.size ?? guess;

  function free(still: Still, frame: number): void {
    still.bitmap.close();
    bytes -= bytesOf(still.size);
    stills.delete(frame);
  }

  /** Decodes one file, and cuts the batch out of it. An empty batch only measures the picture. */
  async function run(picture: Picture, batch: [frame: number, size: Size][], decode: Decode): Promise<void> {
    const { sheet } = picture;
    const file = downloads.file(sheet)!;
    const began = performance.now();
    const promised = batch.reduce((sum, [, size]) => sum + bytesOf(size), 0);
    const assumed = `${picture.size ?? guess}`;
    const cuts = batch.map(([frame, size]) => cutOf(pictures[frame]!, size, size[0] / sizeOf(frame)![0]));
    busy.add(sheet);
    bytes += promised;
    const result = await decode(file, cuts).catch((cause: unknown) => `${cause}`);
    busy.delete(sheet);
    bytes -= promised;
    if (typeof result === "string") {
      if (downloads.file(sheet) === file) return downloads.reject(sheet, result);
    } else {
      const [width, height, bitmaps] = result;
      picture.size ??= guess = [width, height];
      bitmaps.forEach((bitmap, index) => {
        const [frame, size] = batch[index]!;
        // A picture of another size than was assumed came out distorted, and is decoded again.
        if (destroyed || assumed !== `${picture.size}`) return bitmap.close();
        stills.set(frame, { bitmap, size, file });
        bytes += bytesOf(size);
      });
      // One stall, such as the worker's start, must not thin out the frames that follow.
      const took = Math.min(performance.now() - began, 3 * latency);
      latency += (took - latency) / 8;
      cost += (took / (bitmaps.length || 1) - cost) / 8;
    }
    if (!destroyed) decoded();
  }

  function plan({ travel, frameOf, fitted, budget, limit, decode }: Demand): void {
    const kept = new Map<number, Size>();
    const due: number[] = [];
    const late: number[] = [];
    const spare: number[] = [];
    const wanted = worthwhile(travel, cost / lanes / 2);
    const sure = worthwhile(travel, cost / lanes);
    let room = budget;
    let full = false;
    walkOutwards(travel, 2, (step) => {
      const frame = frameOf(step);
      const picture = pictures[frame]!;
      const file = downloads.file(picture.sheet);
      if (!file || kept.has(frame) || !(stills.has(frame) || wanted(step))) return;
      const source = sizeOf(frame);
      if (!source) return busy.size || run(picture, [], decode);
      const size = fitted(source);
      room -= bytesOf(size);
      if (kept.size && (room < 0 || kept.size >= limit)) return (full = true);
      kept.set(frame, size);
      const still = stills.get(frame);
      if (still?.file === file && still.size[0] === size[0]) return;
      if (still) free(still, frame);
      (tooLate(travel, latency, step) ? late : sure(step) ? due : spare).push(frame);
    });
    stills.forEach((still, frame) => kept.has(frame) || free(still, frame));

    const lacking = [...due, ...spare, ...late];
    const ranked = [...kept.keys()];
    for (const frame of lacking) {
      if (busy.size >= lanes) break;
      const picture = pictures[frame]!;
      // A sheet is costly to decode, so it waits until half the window can be cut from it at once.
      if (busy.has(picture.sheet) || (picture.cell && full && ranked.indexOf(frame) > ranked.length / 2)) continue;
      let left = budget - bytes;
      const batch = lacking
        .filter((other) => pictures[other]!.sheet === picture.sheet)
        .map((other): [number, Size] => [other, kept.get(other)!])
        .filter(([, size], index) => (left -= bytesOf(size)) >= 0 || !(index || bytes));
      if (!batch.length) break;
      void run(picture, batch, decode);
    }
  }

  return {
    plan,
    sizeOf,
    get: (frame) => stills.get(frame),
    bytes: () => (destroyed ? 0 : bytes),
    destroy() {
      destroyed = true;
      stills.forEach(free);
    },
  };
}
