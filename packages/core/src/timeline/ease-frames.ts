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

  function reach(frame: number, share: number): void {
    if (frames.length > MAX_CHANGES)
      fail(`an easing changes frame over ${MAX_CHANGES} times. Use a pure, smooth curve.`);
    for (let last = frames.at(-1)!; last !== frame;) {
      frames.push((last += Math.sign(frame - last)));
      starts.push(share * plain.duration);
    }
  }

  function scan(from: number, to: number, frame: number): void {
    if (frame === frames.at(-1)) return;
    // Early by a hair, so that a frame due exactly at some time is there by then.
    if (to - from < PRECISION) return reach(frame, from);
    const middle = (from + to) / 2;
    scan(from, middle, frameAt(middle));
    scan(middle, to, frame);
  }

  reach(frameAt(0), 0);
  for (let at = 1; at <= SAMPLES; at++) scan((at - 1) / SAMPLES, at / SAMPLES, frameAt(at / SAMPLES));
  return { frames, durations: starts.map((start, at) => (starts[at + 1] ?? plain.duration) - start) };
}
