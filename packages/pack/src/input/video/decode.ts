import { PassThrough } from "node:stream";
import type { Job } from "../../job.js";
import type { RawImage } from "../source.js";
import { finishVideo, openVideo, type Reading } from "./open.js";
import { readPam } from "./pam.js";

export interface DecodedFrame {
  image: RawImage;
  /** When a player starts to show it, in milliseconds. NaN if the file does not say. */
  time: number;
}

export interface Decoding extends Reading {
  /** Filters that pick frames. They get timestamps in microseconds. */
  pick: readonly string[];
  /** Options of ffmpeg's scale filter, which also turns the pixels into RGB. */
  scale: string;
  /** Gets what ffmpeg complained of, if it still read the video to its end. */
  onComplaint?(complaint: string): void;
}

/** The start of the line that the showinfo filter prints for each frame. */
const frameLine = /\bn: *\d+ pts: *(\S+) +pts_time:/;

/** Streams a video's frames through a pipe, so that neither memory nor disk holds more than a few. */
export async function* decodeVideo(file: string, job: Job, decoding: Decoding): AsyncGenerator<DecodedFrame> {
  const filters = [
    ["settb=AVTB", ...decoding.pick],
    ["settb=AVTB", "showinfo=checksum=0"],
    [`scale=${decoding.scale}`, "format=rgb24|rgba"],
  ];
  // The pixels come without timestamps, so those are taken from the log.
  const timestamps = new PassThrough({ objectMode: true });
  const times: AsyncIterator<number, undefined> = timestamps[Symbol.asyncIterator]();
  const ffmpeg = openVideo(file, job, {
    input: ["-xerror", ...(decoding.input ?? [])],
    output: [...decoding.output, "-vf", filters.flat().join(), "-c:v", "pam", "-f", "image2pipe"],
    onLine(line) {
      decoding.onLine?.(line);
      const microseconds = line && frameLine.exec(line)?.[1];
      if (microseconds) timestamps.write(Number(microseconds) / 1000);
      if (line === undefined) timestamps.end();
    },
  });
  try {
    for await (const image of readPam(ffmpeg.stdout)) {
      const { value: time = NaN } = await times.next();
      yield { image, time };
    }
    const complaint = await finishVideo(ffmpeg, file);
    if (complaint) decoding.onComplaint?.(complaint);
  } finally {
    await ffmpeg.stop();
  }
}
