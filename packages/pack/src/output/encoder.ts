import type { Sharp } from "sharp";
import type { Frame } from "../input/frames.js";
import type { Job } from "../job.js";
import type { PackFormat, PackLayout } from "../options.js";

export interface Encoder {
  format: PackFormat;
  extension: string;
  /** The colour that frames are laid on, if they lose their transparency. */
  background?: string;
  /** Warns if this frame has transparency that the format would lose. */
  inspect(frame: Frame): Promise<void>;
  /** Starts a pipeline on a frame, laid on the background if there is one. */
  open(frame: Frame): Sharp;
  encode(image: Sharp): Promise<Buffer>;
}

export function createEncoder(job: Job, layout: PackLayout): Encoder {
  const { quality } = job;
  // Sheets hold small art with hard edges, which lossy formats smear.
  const format = job.format ?? (layout === "sheet" && !quality ? "png" : "webp");
  if (format === "png" && quality) job.warn("--quality does not apply to PNG, which is lossless.");
  const lossless = quality === 100;
  const settings = {
    png: { adaptiveFiltering: layout === "sequence" },
    webp: { quality, lossless },
    avif: { quality, lossless },
    jpeg: { quality },
  }[format];
  const background = job.background ?? (format === "jpeg" ? "white" : undefined);
  let watching = format === "jpeg" && !job.background;

  return {
    format,
    background,
    extension: format === "jpeg" ? "jpg" : format,
    async inspect(frame) {
      if (!watching || !frame.source.hasAlpha) return;
      // Many opaque images have an alpha channel, so the pixels decide.
      const alpha = await frame.open().ensureAlpha().extractChannel("alpha").raw().toBuffer();
      if (!watching || alpha.equals(Buffer.alloc(alpha.length, 255))) return;
      watching = false;
      job.warn(
        `${frame.source.file} has transparency, which JPEG loses: it is laid on white. ` +
          "Use --format webp to keep it, or --background to choose the colour.",
      );
    },
    open: (frame) => (background ? frame.open().flatten({ background }) : frame.open()),
    encode: (image) => image.toFormat(format, settings).toBuffer(),
  };
}
