import { access, constants } from "node:fs/promises";
import { resolve } from "node:path";
import sharp, { type Metadata, type Sharp } from "sharp";
import { fail, failTo } from "../errors.js";
import type { Job } from "../job.js";
import { limitPixels } from "../limits.js";
import { pagedAnimation, pngAnimation } from "./animation.js";
import { isAnimatedAvif, isAnimatedPng, isCutGif } from "./sniff.js";
import { thumbnailSide, type Source } from "./source.js";

/** Gives nothing for a file that is in no format that sharp knows. */
async function readHeader(file: string): Promise<Metadata | undefined> {
  try {
    return await sharp(resolve(file), { limitInputPixels: false }).metadata();
  } catch (error) {
    // sharp calls a file that it may not open an unsupported format.
    await access(file, constants.R_OK).catch((denied) => failTo(`read ${file}`, denied));
    if (await isAnimatedAvif(file))
      fail(`cannot read ${file}: it is an animated AVIF. Export it as WebP or as a video.`);
    if (`${error}`.includes("unsupported image format")) return undefined;
    failTo(`read ${file}`, error);
  }
}

function still(file: string, { autoOrient: { width, height }, hasAlpha }: Metadata): Source {
  const path = resolve(file);
  const open = (): Sharp => sharp(path, { autoOrient: true });
  return {
    file,
    width,
    height,
    hasAlpha,
    kind: "still",
    count: 1,
    pictures: () => [{ open }],
    thumbnails: () => [{ open: () => open().resize(thumbnailSide, thumbnailSide, { fit: "fill", kernel: "linear" }) }],
  };
}

/** Reads an image's header only, so that limits are checked before anything is decoded. Other files give nothing. */
export async function probeImage(file: string, job: Job): Promise<Source | undefined> {
  const header = await readHeader(file);
  if (!header) return undefined;
  const { pages = 1, format } = header;
  limitPixels(header.autoOrient.width, header.autoOrient.height, file);
  if (format === "gif" && (await isCutGif(file))) fail(`cannot read ${file}: it is cut short. Export it again.`);
  if (format === "png" && (await isAnimatedPng(file))) return pngAnimation(file, header, job);
  if (pages > 1 && (format === "gif" || format === "webp")) return pagedAnimation(file, header);

  if (format === "heif" && (await isAnimatedAvif(file))) {
    job.warn(`${file} is an animated AVIF, and only its first frame is used. Export it as WebP or as a video.`);
  } else if (pages > 1) {
    job.warn(`${file} holds ${pages} images, and only its first is used.`);
  }
  return still(file, header);
}
