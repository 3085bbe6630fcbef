import { fail, failTo } from "../errors.js";
import type { Source } from "../input/source.js";
import { digestOf } from "../output/ownership.js";
import { mapPool, workersFor } from "../pool.js";
import { counter, type Laid, type Work } from "./layout.js";

/** The poster is the widest stored width up to this, since it loads before the box is measured. */
const posterWidth = 1280;

/** The size of the frames. Blames the odd one out, even if it comes first. */
function commonSize(sources: readonly Source[]): Source {
  const sizeOf = ({ width, height }: Source): string => `${width}×${height}`;
  const uses = new Map<string, number>();
  for (const source of sources) uses.set(sizeOf(source), (uses.get(sizeOf(source)) ?? 0) + 1);
  const usual = sources.reduce((best, source) => (uses.get(sizeOf(source))! > uses.get(sizeOf(best))! ? source : best));
  const odd = sources.find((source) => sizeOf(source) !== sizeOf(usual));
  if (odd) {
    fail(
      `${odd.file} is ${sizeOf(odd)}, but ${usual.file} is ${sizeOf(usual)}. ` +
        "The frames of a sequence must be one size. Resize it, or use --layout sheet.",
    );
  }
  return usual;
}

/** Writes one file for each frame and width, and a poster. */
export async function laySequence({ job, frames, encoder, stage }: Work): Promise<Laid> {
  const source = commonSize(frames.sources);
  const asked = job.widths ?? [source.width];
  const tooWide = asked.filter((width) => width > source.width);
  if (tooWide.length)
    job.warn(`the frames are ${source.width} px wide, and are not enlarged to ${tooWide.join(", ")}.`);
  const widths = [...new Set(asked.map((width) => Math.min(width, source.width)))].sort((a, b) => a - b);
  const sizes = widths.map((width) => {
    return { width, height: Math.max(1, Math.round((source.height * width) / source.width)), bytes: 0 };
  });

  const poster = `poster.${encoder.extension}`;
  const posterFrame = job.poster ?? 0;
  const posterSize = widths.findLastIndex((width, index) => width <= posterWidth || !index);
  const checkPoster = (count: number): void => {
    if (posterFrame >= count) fail(`--poster is ${posterFrame}, but the frames are numbered 0 to ${count - 1}.`);
  };
  if (frames.sources.every(({ kind }) => kind !== "video")) checkPoster(frames.count);
  stage.claim(poster);

  const tick = counter(job, "frames", frames.count);
  const entries = await mapPool(frames, workersFor(frames.largest), job.signal, async (frame, index) => {
    const images: Buffer[] = [];
    try {
      await encoder.inspect(frame);
      for (const { width, height } of sizes) {
        const image = encoder.open(frame);
        images.push(await encoder.encode(width < source.width ? image.resize(width, height, { fit: "fill" }) : image));
      }
    } catch (error) {
      failTo(`convert ${frame.source.file}`, error);
    }
    const file = `frame-${`${index}`.padStart(5, "0")}-{width}w.${digestOf(...images).slice(0, 10)}.${encoder.extension}`;
    for (const [place, size] of sizes.entries()) {
      size.bytes += images[place]!.length;
      await stage.write(file.replace("{width}", `${size.width}`), images[place]!);
    }
    if (index === posterFrame) await stage.write(poster, images[posterSize]!);
    tick();
    return { name: frame.name, file, duration: frame.duration };
  });
  checkPoster(entries.length);

  const { width, height, bytes } = sizes.at(-1)!;
  return {
    reel: { width, height, widths, poster, extras: [poster], frames: entries },
    downloadBytes: bytes,
    decodedBytes: entries.length * width * height * 4,
    widths: sizes,
  };
}
