import { easeInOut, type EasingFunction } from "#core/easing/curves.js";
import { resolveEasing, type EasingName } from "#core/easing/easing.js";

/** react-sequence-animator's curves are Penner's, as ours are, apart from two of the elastic ones. */
export function animatorEasing(name: EasingName): EasingFunction {
  if (name === "easeInOutElastic")
    return easeInOut((p) => p && 2 ** (10 * p - 10) * Math.cos(((p - 1) * 2 * Math.PI) / 0.35));
  const ease = resolveEasing(name);
  return name === "easeOutElastic" ? (p) => (p < 1 ? ease(2 * p) : 1) : ease;
}
