import { fail } from "../../errors.js";
import type { Job } from "../../job.js";
import { limitPixels } from "../../limits.js";
import { openRaw, thumbnailSide, type Picture, type RawImage, type Source } from "../source.js";
import { planColour } from "./colour.js";
import { decodeVideo } from "./decode.js";
import { convertGamut } from "./gamut.js";
import { measureSpan } from "./span.js";
import { timedFrames, type Decode } from "./timing.js";
import { describeTrack, fullSize } from "./track.js";

const thumbnailSize = `w=${thumbnailSide}:h=${thumbnailSide}:flags=area`;

/** Reads a video's first frame and its timestamps, so that limits are checked before the rest is decoded. */
export async function probeVideo(file: string, job: Job): Promise<Source> {
  const track = await describeTrack(file, job);
  const { width, height, hasAlpha } = track;
  limitPixels(width, height, file);
  const span = await measureSpan(file, job, track);
  const { matrix, gamut, warning } = planColour(track.colour);
  if (warning) job.warn(`${file} ${warning}`);

  async function* picturesAt(size: string): AsyncGenerator<Picture> {
    const decode: Decode = (seek, pick) =>
      decodeVideo(file, job, {
        input: [...track.input, ...(seek ? ["-ss", `${seek / 1000}`] : [])],
        output: track.everyFrame,
        pick,
        scale: `${size}:in_color_matrix=${matrix}`,
        onComplaint: (complaint) => job.warn(`${file} may be damaged: ffmpeg said "${complaint}".`),
      });
    let previous: RawImage | undefined;
    for await (const { image, duration } of timedFrames(decode, span, job, track)) {
      if (gamut && image !== previous) convertGamut(image, gamut);
      previous = image;
      yield { open: () => openRaw(image), duration };
    }
    if (!previous) fail(`${file} gave no frames. Widen --start and --end.`);
  }

  return {
    file,
    width,
    height,
    hasAlpha,
    kind: "video",
    count: span.count,
    fps: span.fps,
    pictures: () => picturesAt(fullSize),
    thumbnails: () => picturesAt(thumbnailSize),
  };
}
