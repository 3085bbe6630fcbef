import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { fail } from "../errors.js";
import type { Job } from "../job.js";
import { maxFramePixels } from "../limits.js";
import { readPam, type RawImage } from "./pam.js";

export interface Decoding {
  /** Arguments that go before the input, and after it. */
  before: string[];
  after: string[];
  /** Frames a second to sample at. Default: every frame. */
  fps?: number;
  /** Given what ffmpeg printed, once it has ended well. */
  onLog(log: string): void;
}

const howToInstall =
  'Install it with "brew install ffmpeg" (macOS), "winget install ffmpeg" (Windows) or "sudo apt install ffmpeg" ' +
  "(Debian, Ubuntu), or from https://ffmpeg.org/download.html. If it is not on your PATH, name it with --ffmpeg.";

/** The first thing that ffmpeg complained of, without its tags. */
export function complaintIn(log: string): string | undefined {
  return /\[(?:error|fatal)\] (.*?)[.\s]*$/m.exec(log)?.[1];
}

/** Streams a video's frames through a pipe, so that neither memory nor disk holds more than a few. */
export async function* decodeVideo(file: string, job: Job, decoding: Decoding): AsyncGenerator<RawImage> {
  const program = job.ffmpeg ?? (process.env.FFMPEG_PATH || "ffmpeg");
  const filters = [
    ...(decoding.fps ? [`fps=${decoding.fps}`] : []),
    // Square pixels, and a colour conversion that gives the same bytes on every processor.
    "scale=round(iw*sar):ih:flags=bicubic+accurate_rnd+full_chroma_int+bitexact",
    "format=rgb24|rgba",
  ];
  const args = [
    ["-nostdin", "-hide_banner", "-nostats", "-xerror", ...decoding.before],
    // "file:" keeps a name from being read as an option or a protocol, and the list keeps a playlist off the network.
    ["-protocol_whitelist", "file", "-max_pixels", `${maxFramePixels}`, "-i", `file:${resolve(file)}`],
    ["-map", "0:V:0", ...decoding.after, "-vf", filters.join(), "-c:v", "pam", "-f", "image2pipe", "pipe:1"],
  ].flat();
  job.signal?.throwIfAborted();
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"], signal: job.signal, killSignal: "SIGKILL" });
  let log = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => (log += log.length < 1e6 ? text : ""));
  const ended = new Promise<Error | number | null>((settle) => child.on("error", settle).on("close", settle));
  try {
    yield* readPam(child.stdout);
    const outcome = await ended;
    job.signal?.throwIfAborted();
    if (outcome instanceof Error) {
      fail(`${file} is a video, which needs ffmpeg, and "${program}" could not be started. ${howToInstall}`, outcome);
    }
    if (log.includes("matches no streams")) fail(`cannot read ${file}: it has no video track.`);
    // ffmpeg reports success for a file that ends early.
    if (outcome !== 0 || /\[error\].*(ended prematurely|partial file)/.test(log)) {
      fail(
        `cannot read ${file}: ${complaintIn(log) ?? "ffmpeg stopped early"}. Check that the video plays to its end.`,
      );
    }
    decoding.onLog(log);
  } finally {
    child.kill("SIGKILL");
  }
}
