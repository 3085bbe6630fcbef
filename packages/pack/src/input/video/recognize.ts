import type { Job } from "../../job.js";
import { openVideo } from "./open.js";

/** ffmpeg also gives a video track for single images, and for text files, which it draws as a terminal would. */
const stillOrTextFormat = /Input #0, (image2|\w+_pipe|ico|tty|bin|xbin|adf|idf),/;

/** Whether ffmpeg finds a video in a file, whatever its name. "unknown" if there is no ffmpeg to ask. */
export async function holdsVideo(file: string, job: Job): Promise<boolean | "unknown"> {
  const lines: string[] = [];
  const ffmpeg = openVideo(file, job, {
    output: ["-frames:v", "0", "-c", "copy", "-f", "null"],
    onLine: (line) => lines.push(line ?? ""),
  });
  ffmpeg.stdout.resume();
  try {
    await ffmpeg.finish();
  } catch {
    job.signal?.throwIfAborted();
    return "unknown";
  }
  const log = lines.join("\n");
  // A recording that was cut off has no tracks to list, but is a video, and gets a video's message.
  if (log.includes("moov atom not found")) return true;
  return /Stream #0:.*Video: (?!.*attached pic)/.test(log) && !stillOrTextFormat.test(log);
}
