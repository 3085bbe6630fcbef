import type { Sharp } from "sharp";
import type { Frame } from "../input/frames.js";
import { openRaw, toRaw, type Picture } from "../input/source.js";
import type { Job } from "../job.js";
import { isOpaque } from "../layout/pixels.js";
import type { PackFormat, PackLayout } from "../options.js";

export interface Encoder {
  format: PackFormat;
  extension: string;
  /** The colour that frames are laid on, if they lose their transparency. */
  background?: string;
  /** A frame, laid on the background if there is one. It warns where the user did not ask to lose transparency. */
  prepare(frame: Frame): Promise<Picture>;
  encode(image: Sharp): Promise<Buffer>;
}

export function createEncoder(job: Job, layout: PackLayout): Encoder {
  const { quality } = job;
  // Sheets hold small art with hard edges, which lossy formats smear.
  const format = job.format ?? (layout === "sheet" && !quality ? "png" : "webp");
  if (format === "png" && quality && layout !== "video")
    job.warn("--quality does not apply to PNG, which is lossless.");
  const lossless = quality === 100;
  const settings = {
    png: { adaptiveFiltering: layout !== "sheet" },
    webp: { quality, lossless },
    avif: { quality, lossless },
    jpeg: { quality },
  }[format];
  // A video refuses transparency, whatever the format of its poster.
  const background = job.background ?? (format === "jpeg" && layout !== "video" ? "white" : undefined);
  let shouldWarn = !job.background;

  return {
    format,
    background,
    extension: format === "jpeg" ? "jpg" : format,
    async prepare(frame) {
      if (!background || !frame.source.hasAlpha) return frame;
      // sharp flattens in the image's own colour space, where a grey image would turn the background grey.
      const image = await toRaw(frame.open().toColourspace("srgb").ensureAlpha());
      if (shouldWarn && !isOpaque(image)) {
        shouldWarn = false;
        job.warn(
          `${frame.source.file} has transparency, which JPEG loses: it is laid on white. ` +
            "Use --format webp to keep it, or --background to choose the colour.",
        );
      }
      return { open: () => openRaw(image).flatten({ background }) };
    },
    encode: (image) => image.toFormat(format, settings).toBuffer(),
  };
}
