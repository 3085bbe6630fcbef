import { buildSafely } from "./mistakes.js";
import type { Animation, MaybeAnimation, Part } from "./model.js";
import { fromParts, partsOf } from "./parts.js";

/** Combines animations. Transforms compose in order, and for any other property the last wins. */
export function batch(...animations: MaybeAnimation[]): Animation {
  return buildSafely(() => {
    const parts: Part[] = [];
    for (const animation of animations) {
      const last = parts.at(-1);
      const firstOrder = last ? last.order + 1 : 0;
      for (const part of partsOf(animation)) parts.push({ ...part, order: firstOrder + part.order });
    }
    return fromParts(parts);
  });
}
