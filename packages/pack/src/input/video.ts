import sharp from "sharp";
import { fail } from "../errors.js";
import type { Job } from "../job.js";
import { limitFrames, limitPixels } from "../limits.js";
import { complaintIn, decodeVideo } from "./ffmpeg.js";
import type { RawImage } from "./pam.js";
import type { Source } from "./source.js";

/** The stated rate of the video track. ffmpeg prints two decimals, so 29.97 is taken for 30000 / 1001. */
function rateIn(track: string): number {
  const stated = Number((/([\d.]+) fps/.exec(track) ?? /([\d.]+) tbr/.exec(track))?.[1]);
  const broadcast = (Math.round(stated) * 1000) / 1001;
  if (!Number.isInteger(stated) && Math.abs(stated - broadcast) < 0.006) return broadcast;
  // Screen recordings state no rate.
  return stated || 30;
}

function lengthIn(log: string): number {
  const match = /\] +Duration: (\d+):(\d+):([\d.]+)/.exec(log);
  return match ? +match[1]! * 3600 + +match[2]! * 60 + +match[3]! : Infinity;
}

/** Decodes one frame and reads ffmpeg's own description, since not every install of ffmpeg has ffprobe. */
export async function probeVideo(file: string, job: Job): Promise<Source> {
  let log = "";
  let first: RawImage | undefined;
  const onLog = (text: string): unknown => (log = text);
  const probing = { before: ["-loglevel", "level+info"], after: ["-frames:v", "1"], onLog };
  for await (const image of decodeVideo(file, job, probing)) first = image;
  if (!first) fail(`cannot read ${file}: it has no frames.`);
  const { width, height } = first;
  limitPixels(width, height, file);

  const track = /Stream #0:.*Video: (?!.*attached pic).*/.exec(log)?.[0] ?? "";
  const { start = 0, end, fps = rateIn(track) } = job;
  const length = lengthIn(log);
  if (start >= length) fail(`--start is ${start} s, but ${file} is only ${length} s long.`);
  if (/smpte2084|arib-std-b67/.test(track)) job.warn(`${file} is HDR, and will look pale. Export it as SDR first.`);

  // ffmpeg's own VP8 and VP9 decoders drop the alpha channel, and those of libvpx keep it.
  const codec = /alpha_mode\s*: 1/i.test(log) && /Video: (vp[89])/.exec(track)?.[1];
  const decoder = codec ? ["-c:v", codec === "vp9" ? "libvpx-vp9" : "libvpx"] : [];
  const decode = (...output: string[]): AsyncGenerator<RawImage> =>
    decodeVideo(file, job, {
      before: ["-loglevel", "level+error", ...decoder, ...(start ? ["-ss", start.toFixed(6)] : [])],
      after: [...(end === undefined ? [] : ["-t", (end - start).toFixed(6)]), ...output],
      fps,
      onLog(text) {
        if (complaintIn(text)) job.warn(`${file} may be damaged: ffmpeg said "${complaintIn(text)}".`);
      },
    });

  let count = length < Infinity ? Math.max(1, Math.round((Math.min(end ?? length, length) - start) * fps)) : 0;
  limitFrames(count, file);
  // Screen recordings and animated PNGs state no length, so their frames are counted at a tiny size.
  // oxlint-disable-next-line no-unused-vars
  if (!count) for await (const _ of decode("-s", "2x2")) limitFrames(++count, file);

  return {
    file,
    width,
    height,
    count,
    kind: "video",
    hasAlpha: first.channels === 4 || !!codec,
    async *pictures() {
      let taken = 0;
      for await (const { data, ...raw } of decode()) {
        taken++;
        yield { open: () => sharp(data, { raw }), duration: 1000 / fps };
      }
      if (!taken) fail(`${file} gave no frames at ${fps} a second. Raise --fps, or widen --start and --end.`);
    },
  };
}
