import { resolve } from "node:path";
import { fail } from "../../errors.js";
import { complaintIn, startFfmpeg, type Ffmpeg, type FfmpegOptions } from "../../ffmpeg.js";
import type { Job } from "../../job.js";
import { maxFramePixels } from "../../limits.js";

export interface Reading extends Pick<FfmpegOptions, "onLine"> {
  /** ffmpeg's options for the input. Default: none. */
  input?: readonly string[];
  /** ffmpeg's options for what it writes to its standard output. */
  output: readonly string[];
}

/** Starts ffmpeg on a file's first video track that is not a cover picture. */
export function openVideo(file: string, job: Job, { input = [], output, onLine }: Reading): Ffmpeg {
  const args = [
    input,
    // "file:" keeps a name from being read as an option or a protocol, and the list keeps a playlist off the network.
    ["-protocol_whitelist", "file", "-max_pixels", `${maxFramePixels}`, "-i", `file:${resolve(file)}`],
    ["-map", "0:V:0", ...output, "pipe:1"],
  ];
  return startFfmpeg(args.flat(), job, { need: `${file} is a video, which needs ffmpeg`, onLine });
}

/** Waits for a reading to end, and throws unless it went well. Gives what ffmpeg complained of on the way, if anything. */
export async function finishVideo(ffmpeg: Ffmpeg, file: string): Promise<string | undefined> {
  const { succeeded, log } = await ffmpeg.finish();
  if (log.includes("matches no streams")) fail(`cannot read ${file}: it has no video track.`);
  // ffmpeg reports success for a file that ends early.
  if (!succeeded || log.includes("ended prematurely") || log.includes("partial file")) {
    fail(`cannot read ${file}: ${complaintIn(log) ?? "ffmpeg stopped early"}. Check that the video plays to its end.`);
  }
  return complaintIn(log);
}
