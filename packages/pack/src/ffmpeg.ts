import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { fail } from "./errors.js";
import type { Job } from "./job.js";

/** One running ffmpeg. */
export interface Ffmpeg {
  stdin: Writable;
  stdout: Readable;
  /** Waits for it to end. It throws if ffmpeg could not start, or if the job was stopped. */
  finish(): Promise<{ succeeded: boolean; log: string }>;
  /** Ends it now, and waits until it has let go of its files. */
  stop(): Promise<void>;
}

export interface FfmpegOptions {
  /** Why ffmpeg is needed, to start the message for when it is missing. */
  need: string;
  /** Gets each line that ffmpeg prints, and `undefined` after the last. */
  onLine?(line: string | undefined): void;
}

const howToInstall =
  'Install it with "brew install ffmpeg" (macOS), "winget install ffmpeg" (Windows) or "sudo apt install ffmpeg" ' +
  "(Debian, Ubuntu), or from https://ffmpeg.org/download.html. If it is not on your PATH, name it with --ffmpeg.";

/** Characters of complaints to keep. A damaged file can give some for every frame. */
const maxLogLength = 1e6;
const complaint = /\[(?:error|fatal)\] (.*?)[.\s]*$/m;

/** The first thing that ffmpeg complained of, without its tags. */
export function complaintIn(log: string): string | undefined {
  return complaint.exec(log)?.[1];
}

/** Starts ffmpeg, with no shell. The log that it ends with holds its complaints only. */
export function startFfmpeg(args: readonly string[], job: Job, { need, onLine }: FfmpegOptions): Ffmpeg {
  const program = job.ffmpeg ?? (process.env.FFMPEG_PATH || "ffmpeg");
  job.signal?.throwIfAborted();
  const child = spawn(program, ["-nostdin", "-nostats", "-loglevel", "repeat+level+info", ...args], {
    signal: job.signal,
    killSignal: "SIGKILL",
  });
  let log = "";
  let startError: Error | undefined;
  child.on("error", (error) => {
    startError = error;
  });
  // A write to an ffmpeg that has ended fails, and `finish` then tells why it ended.
  child.stdin.on("error", () => {});
  createInterface({ input: child.stderr }).on("line", (line) => {
    if (log.length < maxLogLength && complaint.test(line)) log += `${line}\n`;
    onLine?.(line);
  });
  child.stderr.on("close", () => onLine?.(undefined));
  const closed = new Promise<number | null>((resolve) => child.on("close", resolve));

  return {
    stdin: child.stdin,
    stdout: child.stdout,
    async finish() {
      const exitCode = await closed;
      job.signal?.throwIfAborted();
      if (startError) fail(`${need}, and "${program}" could not be started. ${howToInstall}`, startError);
      return { succeeded: exitCode === 0, log };
    },
    async stop() {
      child.kill("SIGKILL");
      // A wrapper script can leave the real program running. Closed pipes end that too.
      for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy();
      await closed;
    },
  };
}
