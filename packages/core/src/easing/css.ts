import { clamp } from "../clamp.js";
import { fail } from "../errors.js";
import type { EasingFunction } from "./curves.js";

export type StepPosition = "start" | "end" | "jump-start" | "jump-end" | "jump-none" | "jump-both";

/** The curve of CSS `cubic-bezier()`. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): EasingFunction {
  if (clamp(x1) !== x1 || clamp(x2) !== x2 || !isFinite(y1 + y2))
    fail("cubic-bezier takes four numbers, x from 0 to 1.");
  const at = (t: number, a: number, b: number): number => 3 * t * (1 - t) * ((1 - t) * a + t * b) + t ** 3;
  return (p) => {
    // x never falls as t grows, so halving finds t to within 2^-24.
    let t = 0;
    for (let half = 0.5; half > 5e-8; half /= 2) if (at(t + half, x1, x2) <= p) t += half;
    return p < 1 ? at(t, y1, y2) : 1;
  };
}

/** The curve of CSS `steps()`. */
export function steps(count: number, position: StepPosition = "end"): EasingFunction {
  const both = +position.endsWith("both");
  const jumps = count + both - +position.endsWith("none");
  if (!(jumps >= 1) || count % 1) fail("steps takes a whole count of 1 or more, or 2 with jump-none.");
  return (p) => clamp((Math.floor(p * count) + (both || +position.endsWith("start"))) / jumps);
}
