import { cutOf, type Still } from "./cells.js";
import type { Decode } from "./decoder.js";
import type { Download, Picture, Size } from "./footage.js";
import { walkOutwards, worthwhile, type Travel } from "./window.js";

/**
 * Frees the frames that have left the window, and starts decoding the most urgent of those that it lacks.
 * `fitted` gives the size to keep a frame at. The window holds at most `budget` bytes and `limit` frames.
 */
export type Plan = (fitted: (size: Size) => Size, budget: number, limit: number) => void;

/** The decoded frames of a sequence. */
export interface Stills {
  held: Map<Picture, Still>;
  /** Bytes held, and those promised to decodes under way. */
  bytes: number;
  /** The size of the last picture measured, which stands for those that have not been. */
  guess?: Size;
  plan: Plan;
}

/** With two, a core idles between one frame's decode and its resize. */
const LANES = 3;

export const bytesOf = ([width, height]: Size): number => width * height * 4;

/** `settled` is called as each decode ends, and should plan again. Everything is freed when `signal` aborts. */
export function createStills(
  pictures: readonly Picture[],
  travel: Travel,
  decoder: Decode | Promise<Decode>,
  signal: AbortSignal,
  settled: (error?: Error) => void,
): Stills {
  const held = new Map<Picture, Still>();
  const busy = new Set<Download>();
  const stills: Stills = { held, bytes: 0, plan };
  /** A running mean of the milliseconds that one frame's decode takes. */
  let latency = 20;

  function free([bitmap, size]: Still, picture: Picture): void {
    bitmap.close();
    stills.bytes -= bytesOf(size);
    held.delete(picture);
  }

  /** Decodes one file, and cuts the batch out of it. An empty batch only measures the picture. */
  async function run(picture: Picture, batch: [Picture, Size][]): Promise<void> {
    const { sheet } = picture;
    const file = sheet.file!;
    const began = performance.now();
    const assumed = picture.size ?? stills.guess;
    let error: Error | undefined;
    busy.add(sheet);
    try {
      const cuts = batch.map(([each, size]) => cutOf(each, each.size ?? assumed!, size));
      const [bitmaps, ...size] = await (await decoder)(file, cuts);
      picture.size ??= stills.guess = size;
      // A picture of another size than was assumed came out distorted, and is decoded again.
      if (signal.aborted || `${assumed}` !== `${picture.size}`) bitmaps.forEach((bitmap) => bitmap.close());
      else batch.splice(0).forEach(([each, size], index) => held.set(each, [bitmaps[index]!, size, file]));
      // One stall, such as the worker's start, must not thin out the frames that follow.
      latency += (Math.min((performance.now() - began) / (cuts.length || 1), 3 * latency) - latency) / 8;
    } catch (cause) {
      sheet.file = undefined;
      sheet.failed = true;
      sheet.suffix = `${sheet.suffix ?? ""}#`;
      const url = sheet.asked?.url.slice(0, 200);
      error = new Error(`scrollreel: could not decode ${url} (${cause}). Check that it is an image.`);
    }
    for (const [, size] of batch) stills.bytes -= bytesOf(size);
    busy.delete(sheet);
    settled(error);
  }

  function plan(fitted: (size: Size) => Size, budget: number, limit: number): void {
    const kept = new Set<Picture>();
    const lacking: [Picture, Size, rank: number, place: number][] = [];
    const lead = Math.floor(travel.speed * latency);
    let room = budget;
    let full = false;
    walkOutwards(travel, 2, (frame, offset) => {
      const picture = pictures[frame]!;
      const { file } = picture.sheet;
      const still = held.get(picture);
      // Twice the frames that the lanes are sure to manage, so that spare time fills the gaps.
      if (!file || kept.has(picture) || !(still || worthwhile(travel, latency / LANES / 2, offset))) return;
      const source = picture.size ?? stills.guess;
      if (!source) return busy.size || run(picture, []);
      const size = fitted(source);
      room -= bytesOf(size);
      if (kept.size && (room < 0 || kept.size >= limit)) return (full = true);
      kept.add(picture);
      if (still?.[2] === file && still[1][0] === size[0]) return;
      if (still) free(still, picture);
      // First the sure frames, then the gaps, and last those that the playhead will have passed when they are ready.
      const rank = lead && offset < lead ? 2 : worthwhile(travel, latency / LANES, offset) ? 0 : 1;
      lacking.push([picture, size, rank, kept.size]);
    });
    held.forEach((still, picture) => kept.has(picture) || free(still, picture));

    for (const [picture, , , place] of lacking.sort((a, b) => a[2] - b[2])) {
      const { sheet, cell } = picture;
      // A sheet of many frames is costly to decode, so it waits until half the window can be cut from it at once.
      const early =
        full && place > kept.size / 2 + 1 && cell && cell.width * cell.height !== sheet.width! * sheet.height!;
      if (busy.size >= LANES || busy.has(sheet) || early) continue;
      const batch: [Picture, Size][] = [];
      for (const [each, size] of lacking) {
        if (each.sheet !== sheet || (stills.bytes && stills.bytes + bytesOf(size) > budget)) continue;
        stills.bytes += bytesOf(size);
        batch.push([each, size]);
      }
      if (batch.length) void run(picture, batch);
    }
  }

  signal.addEventListener("abort", () => held.forEach(free));
  return stills;
}
