import { access, constants } from "node:fs/promises";
import { resolve } from "node:path";
import sharp from "sharp";
import { fail, failTo } from "../errors.js";
import type { Job } from "../job.js";
import { limitFrames, limitPixels, maxAnimationPixels } from "../limits.js";
import { isCutGif } from "./sniff.js";
import type { Source } from "./source.js";

/** Browsers show a GIF or WebP frame of 10 ms or less for 100 ms, and files are made to look right in them. */
function shownFor(delay = 0): number {
  return delay > 10 ? delay : 100;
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
      // Each frame is drawn over those before it, so asking for them one by one takes quadratic time. A TIFF's pages
      // stand alone.
      await sharp(path, { animated: true, limitInputPixels: false })
        .keepExif()
        .tiff({ compression: "deflate", bigtiff: true })
        .toFile(scratch)
        .catch((error) => failTo(`read ${file}`, error));
      for (let page = 0; page < pages; page++) {
        yield { open: () => sharp(scratch, { page, autoOrient: true }), duration: shownFor(delay[page]) };
      }
    },
  };
}
