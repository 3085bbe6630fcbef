import { resolveEasing, type EasingFunction } from "@scrollreel/core";
import { easeInOut, type EasingName } from "@scrollreel/core/internal";

/** A swing that dies away from 1. */
const swing = (time: number, period: number): number => 2 ** (-10 * time) * Math.cos((time * 2 * Math.PI) / period);

/** react-sequence-animator's curves are Penner's, as ours are, apart from two of the elastic ones. */
export function animatorEasing(name: EasingName): EasingFunction {
  if (name === "easeInOutElastic") return easeInOut((p) => (p === 0 ? 0 : swing(1 - p, 0.35)));
  if (name === "easeOutElastic") return (p) => (p < 1 ? 1 - swing(2 * p, 0.3) : 1);
  return resolveEasing(name);
}
