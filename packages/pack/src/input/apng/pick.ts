// --fps, --start and --end for an animated PNG. ffmpeg could read it as a video, but gives its shortest delays other
// lengths than browsers do. Times are in milliseconds.
import { fail } from "../../errors.js";
import type { Job } from "../../job.js";
import { limitFrames } from "../../limits.js";
import type { Source } from "../source.js";

/** What is taken of one frame. */
interface Take {
  /** How many times it is taken: 0 if it is left out. */
  copies: number;
  /** Of each copy. */
  duration: number;
}

/** Sums of delays are not exact, so times that are closer than this are the same. */
const tolerance = 1e-6;

/** What is taken of a frame that shows between these times, which count from --start and end by --end. */
function takeOf(from: number, to: number, fps: number | undefined): Take {
  if (to - from < tolerance) return { copies: 0, duration: 0 };
  if (!fps) return { copies: 1, duration: Math.round((to - from) * 1000) / 1000 };
  const ticksBefore = (time: number): number => Math.ceil(((time - tolerance) * fps) / 1000);
  return { copies: ticksBefore(to) - ticksBefore(from), duration: 1000 / fps };
}

function takesOf(durations: readonly number[], job: Job, file: string): Take[] {
  const start = (job.start ?? 0) * 1000;
  const end = (job.end ?? Infinity) * 1000;
  const takes: Take[] = [];
  let time = 0;
  for (const duration of durations) {
    takes.push(takeOf(Math.max(time, start) - start, Math.min(time + duration, end) - start, job.fps));
    time += duration;
  }
  if (start > time - tolerance)
    fail(`--start is ${job.start} s, but ${file} is only ${Math.round(time) / 1000} s long.`);
  return takes;
}

/** The frames that the job asks for, of an animation whose frames show for these durations. */
export function pickFrames(animation: Source, durations: readonly number[], job: Job): Source {
  const takes = takesOf(durations, job, animation.file);
  const count = takes.reduce((sum, { copies }) => sum + copies, 0);
  if (!count) fail(`${animation.file} gave no frames. Widen --start and --end.`);
  limitFrames(count, animation.file);
  return {
    ...animation,
    kind: "video",
    count,
    fps: job.fps ?? animation.fps,
    async *pictures(scratch) {
      const remaining = takes.values();
      for await (const picture of animation.pictures(scratch)) {
        const take = remaining.next().value;
        if (!take) return;
        for (let copy = 0; copy < take.copies; copy++) yield { ...picture, duration: take.duration };
      }
    },
  };
}
