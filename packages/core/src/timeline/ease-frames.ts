import { clamp } from "../clamp.js";
import type { EasingFunction } from "../easing/curves.js";
import { fail } from "../errors.js";
import { createTimeline } from "./timeline.js";

/** Enough to catch every swing of an elastic or a bounce. */
const SAMPLES = 512;
/** As a share of the pass: a microsecond in a quarter of an hour. */
const PRECISION = 1e-9;
const MAX_CHANGES = 500_000;

/**
 * Bakes an easing into a frame order with durations, so that playback needs no notion of easing and still sleeps
 * between frames. Curves that swing back revisit frames, overshoot holds the end frame, and a frame that the curve
 * jumps over stays in the order with no time.
 */
export function easeFrames(
  durations: readonly number[],
  ease: EasingFunction,
): { frames: number[]; durations: number[] } {
  const plain = createTimeline({ frames: durations.length, durations });
  const frameAt = (share: number): number => plain.frameAt(clamp(ease(share)));
  const frames = [0];
  const starts = [0];
  let current = 0;

  /** Adds every frame on the way to another, all at one share of the pass. */
  function walkTo(frame: number, share: number): void {
    if (frames.length > MAX_CHANGES) {
      fail(`an easing changes frame over ${MAX_CHANGES} times. Use a pure, smooth curve.`);
    }
    while (current !== frame) {
      current += Math.sign(frame - current);
      frames.push(current);
      starts.push(share * plain.duration);
    }
  }

  /** Finds, by halving, each change of frame between two shares of the pass. */
  function findChanges(from: number, to: number, frameAtEnd: number): void {
    if (frameAtEnd === current) return;
    if (to - from < PRECISION) {
      // Early by a hair, so that a frame due exactly at some time is there by then.
      walkTo(frameAtEnd, from);
      return;
    }
    const middle = (from + to) / 2;
    findChanges(from, middle, frameAt(middle));
    findChanges(middle, to, frameAtEnd);
  }

  walkTo(frameAt(0), 0);
  for (let sample = 1; sample <= SAMPLES; sample++) {
    findChanges((sample - 1) / SAMPLES, sample / SAMPLES, frameAt(sample / SAMPLES));
  }
  return { frames, durations: starts.map((start, step) => (starts[step + 1] ?? plain.duration) - start) };
}
