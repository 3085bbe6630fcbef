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

/** Milliseconds for each frame. `own` has an entry for every frame: its duration in the file, if any. */
export function frameDurations(own: readonly (number | undefined)[], { fps, duration }: Timing): number[] {
  for (const [name, value] of Object.entries({ fps, duration })) {
    if (!((value ?? 0) >= 0 && (value ?? 0) < Infinity)) fail(`${name} is ${value}. Use a finite number, 0 or more.`);
  }
  const lengths = own.map((length) => (fps ? 1000 / fps : (length ?? 1000 / DEFAULT_FPS)));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  return lengths.map((length) => (duration != null ? (length * duration) / total : fps === 0 ? Infinity : length));
}

/** The `repeat` of a timeline. */
export function passCount(loop: boolean | number): number {
  const passes = loop === true ? Infinity : loop === false ? 1 : loop;
  if (!(passes >= 1) || passes % 1) fail(`loop is ${loop}. Use true, false, or a whole number of passes from 1.`);
  return passes;
}
