import { failTo } from "../errors.js";
import type { Frame } from "../input/frames.js";
import type { Encoder } from "../output/encoder.js";
import { shortDigestOf } from "../output/ownership.js";
import { imageReel } from "../output/reel.js";
import { mapPool, workersFor } from "../pool.js";
import { progressCounter, type Packed, type Work } from "./layout.js";
import { planPoster } from "./poster.js";
import { commonSize, storedSizes, widestOf, type Size } from "./sizes.js";

/** One frame, encoded at each of the sizes. */
export async function encodeSizes<Sized extends Size>(
  frame: Frame,
  sizes: readonly Sized[],
  encoder: Encoder,
): Promise<{ size: Sized; contents: Buffer }[]> {
  const images = [];
  try {
    const picture = await encoder.prepare(frame);
    for (const size of sizes) {
      const image = picture.open();
      if (size.width !== frame.source.width) image.resize(size.width, size.height, { fit: "fill" });
      images.push({ size, contents: await encoder.encode(image) });
    }
  } catch (error) {
    failTo(`convert ${frame.source.file}`, error);
  }
  return images;
}

/** Writes one file for each frame and width, and a poster. */
export async function packSequence(work: Work): Promise<Packed> {
  const { job, frames, encoder, stage } = work;
  const sizes = storedSizes(job, commonSize(frames.sources, "sequence")).map((size) => ({ ...size, bytes: 0 }));
  const poster = planPoster(work, sizes);

  const tick = progressCounter(job, "frames", frames.count);
  const entries = await mapPool(frames, workersFor(frames.largest), job.signal, async (frame, index) => {
    const images = await encodeSizes(frame, sizes, encoder);
    const digest = shortDigestOf(...images.map(({ contents }) => contents));
    const file = `frame-${`${index}`.padStart(5, "0")}-{width}w.${digest}.${encoder.extension}`;
    for (const { size, contents } of images) {
      size.bytes += contents.length;
      await stage.write(file.replace("{width}", `${size.width}`), contents);
      if (index === poster.frame && size === poster.size) await stage.write(poster.name, contents);
    }
    tick();
    return { name: frame.name, file, duration: frame.duration };
  });
  poster.check(entries.length);

  const { width, height, bytes } = widestOf(sizes);
  const widths = sizes.map((size) => size.width);
  const fields = { width, height, widths, poster: poster.name, extras: [poster.name], clips: frames.clips };
  return {
    reel: imageReel({ layout: "sequence", ...fields, frames: entries }, job.fps),
    frames: entries.length,
    downloadBytes: bytes,
    decodedBytes: entries.length * width * height * 4,
    widths: sizes,
  };
}
