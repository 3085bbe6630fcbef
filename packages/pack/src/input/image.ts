import { access, constants, rm } from "node:fs/promises";
import { resolve } from "node:path";
import sharp, { type Sharp } from "sharp";
import { fail, failTo } from "../errors.js";
import type { Job } from "../job.js";
import { limitFrames, limitPixels, maxAnimationPixels } from "../limits.js";
import { isCutGif } from "./sniff.js";
import type { Source } from "./source.js";

/** Browsers show a GIF or WebP frame of 10 ms or less for 100 ms, and files are made to look right in them. */
function shownFor(delay = 0): number {
  return delay > 10 ? delay : 100;
}

/** Applies an EXIF orientation, which sharp cannot do for a whole animation. It mirrors before it turns. */
function upright(image: Sharp, orientation = 1): Sharp {
  const angle = [0, 0, 180, 180, 270, 90, 90, 270][orientation - 1];
  return image.flop([2, 4, 5, 7].includes(orientation)).rotate(angle ?? 0);
}

/** Reads an image's header only, so that limits are checked before anything is decoded. */
export async function probeImage(file: string, job: Job): Promise<Source> {
  const path = resolve(file);
  const header = await sharp(path, { limitInputPixels: false })
    .metadata()
    .catch(async (error) => {
      // sharp calls a file that it may not open an unsupported format.
      await access(path, constants.R_OK).catch((denied) => failTo(`read ${file}`, denied));
      failTo(`read ${file}`, error);
    });
  const { pages = 1, format, hasAlpha, delay = [], loop } = header;
  const { width, height } = header.autoOrient;
  limitPixels(width, height, file);
  if (format === "gif" && (await isCutGif(path))) fail(`cannot read ${file}: it is cut short. Export it again.`);
  const common = { file, width, height, hasAlpha };

  if (pages < 2 || (format !== "gif" && format !== "webp")) {
    if (pages > 1) job.warn(`${file} holds ${pages} images, and only its first is used.`);
    return { ...common, kind: "still", count: 1, pictures: () => [{ open: () => sharp(path, { autoOrient: true }) }] };
  }

  limitFrames(pages, file);
  if (pages * width * height > maxAnimationPixels) {
    fail(`${file} has ${pages} frames of ${width}×${height}, over ${maxAnimationPixels} pixels in all. Shorten it.`);
  }
  return {
    ...common,
    kind: "animation",
    count: pages,
    repeat: loop || undefined,
    async *pictures(scratch) {
      // Each frame is drawn over those before it, so asking for them one by one takes quadratic time. They are decoded
      // once, into one tall image in libvips' own format, any part of which can be read at no cost.
      const strip = `${scratch}.v`;
      const unreadable = (error: unknown): never => failTo(`read ${file}`, error);
      await sharp(path, { animated: true, limitInputPixels: false }).toFile(strip).catch(unreadable);
      for (let page = 0; page < pages; page++) {
        const { data, info } = await sharp(strip, { limitInputPixels: false })
          .extract({ left: 0, top: page * header.height, width: header.width, height: header.height })
          .raw()
          .toBuffer({ resolveWithObject: true })
          .catch(unreadable);
        const raw = { width: info.width, height: info.height, channels: info.channels };
        yield { open: () => upright(sharp(data, { raw }), header.orientation), duration: shownFor(delay[page]) };
      }
      await rm(strip, { force: true });
    },
  };
}
