import { fail } from "../errors.js";
import { complaintIn, startFfmpeg } from "../ffmpeg.js";
import type { Job } from "../job.js";
import type { Size } from "../layout/sizes.js";

/** One MP4 file to write. */
export interface H264Output extends Size {
  path: string;
}

export interface H264Encoder {
  /** Takes one frame of RGB, and waits while ffmpeg is behind. */
  write(pixels: Buffer): Promise<void>;
  /** Waits until the files are whole. */
  finish(): Promise<void>;
  /** Ends ffmpeg, if it still runs. */
  stop(): Promise<void>;
}

/** Frames from one key frame to the next. To show a frame, a player decodes its group up to it. */
const groupLength = 8;

/** x264's rate factor, on which lower is better. The default quality of 80 gives 23, and 100 gives 16. */
function rateFactor(quality = 80): string {
  return (23 + (80 - quality) * 0.35).toFixed(2);
}

function outputArguments({ path, width, height }: H264Output, quality: number | undefined): string[] {
  const filters = [
    `scale=${width}:${height}:out_color_matrix=bt709:out_range=tv:flags=lanczos+accurate_rnd+full_chroma_inp+bitexact`,
    "format=yuv420p",
    "setsar=1",
    // The pixels are sRGB. Tagged with the curve of Rec. 709, they would show paler than the poster on Apple's systems.
    "setparams=range=tv:colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1",
  ];
  return [
    ["-vf", filters.join()],
    ["-color_range", "tv", "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "iec61966-2-1"],
    ["-c:v", "libx264", "-profile:v", "high", "-crf", rateFactor(quality)],
    ["-g", `${groupLength}`, "-sc_threshold", "0"],
    // x264's bytes depend on its threads, which would otherwise follow the machine's cores.
    ["-threads", "4", "-fflags", "+bitexact"],
    // The index goes first, so that a player can start before the file has arrived.
    ["-movflags", "+faststart", "-f", "mp4", `file:${path}`],
  ].flat();
}

/** Starts one ffmpeg that encodes the same frames at every size. */
export function startH264(job: Job, source: Size, fps: number, outputs: readonly H264Output[]): H264Encoder {
  const input = ["-f", "rawvideo", "-pixel_format", "rgb24", "-video_size", `${source.width}x${source.height}`];
  const args = [...input, "-framerate", `${fps}`, "-i", "pipe:0"];
  for (const output of outputs) args.push(...outputArguments(output, job.quality));
  const ffmpeg = startFfmpeg(args, job, { need: "--layout video needs ffmpeg" });
  ffmpeg.stdout.resume();

  async function finish(): Promise<void> {
    ffmpeg.stdin.end();
    const { succeeded, log } = await ffmpeg.finish();
    if (/Unknown encoder|Unrecognized option 'crf'/.test(log)) {
      fail("--layout video needs an ffmpeg with libx264, and this one has none. Name a full build with --ffmpeg.");
    }
    // Some releases report success after a write that failed.
    if (!succeeded || log) fail(`cannot write the video: ${complaintIn(log) ?? "ffmpeg stopped early"}.`);
  }

  return {
    finish,
    stop: ffmpeg.stop,
    async write(pixels) {
      const error = await new Promise((resolve) => ffmpeg.stdin.write(pixels, resolve));
      if (!error) return;
      await finish();
      fail("cannot write the video: ffmpeg stopped early.", error);
    },
  };
}
