import { readFile, rm } from "node:fs/promises";
import { resolve } from "node:path";
import sharp, { type Metadata, type Sharp } from "sharp";
import { fail, failTo } from "../errors.js";
import type { Job } from "../job.js";
import { limitFrames, maxAnimationPixels } from "../limits.js";
import { composeApng } from "./apng/compose.js";
import { parseApng } from "./apng/parse.js";
import { pickFrames } from "./apng/pick.js";
import { openRaw, toRaw, type RawImage, type Source } from "./source.js";

interface Animation {
  /** Milliseconds for each frame, as the file gives them. */
  delays: readonly number[];
  /** Passes to play. 0 is endless. */
  plays: number;
  hasAlpha: boolean;
  /** Each frame whole, before any EXIF orientation. `scratch` is a path that it may write to. */
  decode(scratch: string): AsyncIterable<RawImage>;
}

/** Browsers show a frame of 10 ms or less for 100 ms, and files are made to look right in them. */
function shownFor(delay = 0): number {
  return delay > 10 ? delay : 100;
}

/** By EXIF orientation. sharp mirrors before it turns. */
const orientations = new Map([
  [2, { mirror: true, angle: 0 }],
  [3, { mirror: false, angle: 180 }],
  [4, { mirror: true, angle: 180 }],
  [5, { mirror: true, angle: 270 }],
  [6, { mirror: false, angle: 90 }],
  [7, { mirror: true, angle: 90 }],
  [8, { mirror: false, angle: 270 }],
]);

/** Applies an EXIF orientation, which sharp cannot do for a whole animation. */
function upright(image: Sharp, orientation = 1): Sharp {
  const change = orientations.get(orientation);
  return change ? image.flop(change.mirror).rotate(change.angle) : image;
}

function toSource(file: string, header: Metadata, { delays, plays, hasAlpha, decode }: Animation): Source {
  const { width, height } = header.autoOrient;
  const count = delays.length;
  limitFrames(count, file);
  if (count * width * height > maxAnimationPixels) {
    fail(`${file} has ${count} frames of ${width}×${height}, over ${maxAnimationPixels} pixels in all. Shorten it.`);
  }
  const median = delays.map(shownFor).sort((a, b) => a - b)[Math.floor((count - 1) / 2)];
  return {
    file,
    width,
    height,
    hasAlpha,
    count,
    kind: "animation",
    fps: 1000 / shownFor(median),
    repeat: plays || undefined,
    async *pictures(scratch) {
      let index = 0;
      try {
        for await (const image of decode(scratch)) {
          yield { open: () => upright(openRaw(image), header.orientation), duration: shownFor(delays[index]) };
          index++;
        }
      } catch (error) {
        failTo(`read ${file}`, error);
      }
    },
  };
}

/** An animated GIF or WebP. */
export function pagedAnimation(file: string, header: Metadata): Source {
  const { pages = 1, width, height } = header;
  return toSource(file, header, {
    delays: Array.from({ length: pages }, (_, page) => header.delay?.[page] ?? 0),
    plays: header.loop ?? 0,
    hasAlpha: header.hasAlpha,
    async *decode(scratch) {
      // Each frame is drawn over those before it, so asking for them one by one takes quadratic time. They are decoded
      // once, into one tall image in libvips' own format, any part of which can be read at no cost.
      const strip = `${scratch}.v`;
      await sharp(resolve(file), { animated: true, limitInputPixels: false }).toFile(strip);
      for (let page = 0; page < pages; page++) {
        yield toRaw(sharp(strip, { limitInputPixels: false }).extract({ left: 0, top: page * height, width, height }));
      }
      await rm(strip, { force: true });
    },
  });
}

/** An animated PNG. The options that pick frames by time apply to it, as to a video. */
export async function pngAnimation(file: string, header: Metadata, job: Job): Promise<Source> {
  const read = async () => parseApng(await readFile(file), file);
  const { frames, plays } = await read();
  const delays = frames.map(({ delay }) => delay);
  const whole = toSource(file, header, {
    delays,
    plays,
    // Even without an alpha channel, the canvas is clear wherever no frame covers it.
    hasAlpha: true,
    // The file is read afresh, so that memory does not hold every input at once.
    async *decode() {
      yield* composeApng(await read(), header.width, header.height);
    },
  });
  const isPickedByTime = (job.fps ?? job.start ?? job.end) !== undefined;
  return isPickedByTime ? pickFrames(whole, delays.map(shownFor), job) : whole;
}
