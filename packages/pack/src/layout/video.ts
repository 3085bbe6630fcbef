import { fail, failTo } from "../errors.js";
import type { Frame } from "../input/frames.js";
import { openRaw, toRaw } from "../input/source.js";
import type { Encoder } from "../output/encoder.js";
import { startH264, type H264Output } from "../output/h264.js";
import { shortDigestOfFile } from "../output/ownership.js";
import { videoReel } from "../output/reel.js";
import type { Stage } from "../output/stage.js";
import { progressCounter, type Packed, type Work } from "./layout.js";
import { isOpaque } from "./pixels.js";
import { planPoster } from "./poster.js";
import { encodeSizes } from "./sequence.js";
import { commonSize, storedSizes, widestOf } from "./sizes.js";

/** The players' own rate for frames that have no timing, in frames a second. */
const defaultFps = 24;
/** H.264 stores colour once for every 2×2 pixels. */
const sizeStep = 2;
/** The largest frame of H.264 level 5.2, past which many devices have no decoder. */
const maxPlayablePixels = 4096 * 2304;

/** A frame as RGB. Many opaque images have an alpha channel, so the pixels decide whether it is refused. */
async function opaquePixels(frame: Frame, encoder: Encoder): Promise<Buffer> {
  const { file } = frame.source;
  try {
    const picture = await encoder.prepare(frame);
    const image = await toRaw(picture.open());
    if (image.channels === 3) return image.data;
    if (isOpaque(image)) return await openRaw(image).removeAlpha().raw().toBuffer();
  } catch (error) {
    failTo(`read ${file}`, error);
  }
  fail(
    `${file} has transparency (alpha), which a video cannot keep. ` +
      "Use --layout sequence or --layout sheet to keep it, or --background to lay it on a colour.",
  );
}

/** Gives a finished video its name. */
async function nameVideo({ path, width, height }: H264Output, stage: Stage) {
  const file = `video-${width}w.${await shortDigestOfFile(path)}.mp4`;
  return { file, width, height, bytes: await stage.adopt(path, file) };
}

/** Writes one H.264 video for each width, and a poster. */
export async function packVideo(work: Work): Promise<Packed> {
  const { job, frames, encoder, stage } = work;
  const source = commonSize(frames.sources, "video");
  const sizes = storedSizes(job, source, sizeStep);
  const { width, height } = widestOf(sizes);
  if (width * height > maxPlayablePixels) {
    job.warn(`many devices cannot play a video of ${width}×${height}. Choose smaller --widths.`);
  }
  const poster = planPoster(work, sizes);
  const fps = job.fps ?? frames.sources[0]?.fps ?? defaultFps;
  const outputs = sizes.map((size) => ({ ...size, path: stage.scratch() }));

  const durations: number[] = [];
  const tick = progressCounter(job, "frames", frames.count);
  const h264 = startH264(job, source, fps, outputs);
  try {
    for await (const frame of frames) {
      await h264.write(await opaquePixels(frame, encoder));
      if (durations.length === poster.frame) {
        for (const { contents } of await encodeSizes(frame, [poster.size], encoder)) {
          await stage.write(poster.name, contents);
        }
      }
      durations.push(frame.duration ?? 1000 / (job.fps ?? defaultFps));
      tick();
    }
    poster.check(durations.length);
    await h264.finish();
  } finally {
    await h264.stop();
  }

  const files = await Promise.all(outputs.map((output) => nameVideo(output, stage)));
  const videos = files.map(({ bytes: _, ...video }) => video);
  return {
    reel: videoReel({ fps, durations, videos, poster: poster.name, extras: [poster.name], clips: frames.clips }),
    frames: durations.length,
    downloadBytes: widestOf(files).bytes,
    decodedBytes: durations.length * width * height * 4,
    widths: files.map(({ file: _, ...size }) => size),
  };
}
