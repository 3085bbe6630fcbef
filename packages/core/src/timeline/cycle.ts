import { clamp } from "../clamp.js";

const LONGEST_DELAY_MS = 1e15;

/** When each step of one cycle begins. All times are milliseconds from the start of the cycle. */
export interface CycleTimes {
  /** The time before the first step. */
  delay: number;
  starts: number[];
  /** The end of the last step. */
  period: number;
  /** The steps on which playback waits, in order. */
  waits: number[];
}

/** A duration of `Infinity` is a wait. Anything else that is not a positive number takes no time. */
export function timeCycle(durations: readonly (number | undefined)[], delayMs = 0): CycleTimes {
  const lengths = durations.map((length) => (typeof length === "number" && length > 0 ? length : 0));
  const timed = lengths.filter((length) => length > 0 && length < Infinity);
  // Under scroll nobody calls next(), so a waiting frame needs a share too: that of an average frame.
  const waitLength = timed.length > 0 ? timed.reduce((sum, length) => sum + length) / timed.length : 1;

  const delay = clamp(delayMs, 0, LONGEST_DELAY_MS);
  const times: CycleTimes = { delay, starts: [], period: delay, waits: [] };
  for (const [step, length] of lengths.entries()) {
    times.starts.push(times.period);
    if (length === Infinity) times.waits.push(step);
    times.period += length === Infinity ? waitLength : length;
  }
  return times;
}
