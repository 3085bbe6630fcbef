import { fail } from "@scrollreel/core/internal";

const DEFAULT_FPS = 24;

export interface Timing {
  /** Frames a second, in place of any durations in the file. 0 holds the frame. */
  fps?: number;
  /** Milliseconds for one pass, in place of `fps`. Durations in the file keep their proportions. */
  duration?: number;
  /** `true` for ever, `false` once, or a number of passes. */
  loop?: boolean | number;
}

function checkAmount(name: string, value: number | undefined): void {
  if (value == null || (value >= 0 && value < Infinity)) return;
  fail(`${name} is ${value}. Use a finite number, 0 or more.`);
}

/** Milliseconds for each frame. `own` has an entry for every frame: its duration in the file, if any. */
export function frameDurations(own: readonly (number | undefined)[], { fps, duration }: Timing): number[] {
  checkAmount("fps", fps);
  checkAmount("duration", duration);
  const lengths = own.map((length) => (fps ? 1000 / fps : (length ?? 1000 / DEFAULT_FPS)));
  if (duration != null) {
    const total = lengths.reduce((sum, length) => sum + length, 0);
    return lengths.map((length) => (length * duration) / total);
  }
  return fps === 0 ? lengths.map(() => Infinity) : lengths;
}

/** The `repeat` of a timeline. */
export function passCount(loop: boolean | number): number {
  if (loop === true || loop === Infinity) return Infinity;
  if (loop === false) return 1;
  if (!Number.isInteger(loop) || loop < 1)
    fail(`loop is ${loop}. Use true, false, or a whole number of passes from 1.`);
  return loop;
}
