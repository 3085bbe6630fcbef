import { buildSafely, refuse } from "./mistakes.js";
import type { Animation, Range } from "./model.js";
import { fitRange, fromParts, partsOf, WHOLE_PHASE } from "./parts.js";

/**
 * The animation for sibling `index` of `count`: each starts after the one before, and the last ends with the phase.
 * `overlap` is the share of its run that a sibling has in common with the next: 0 is one by one, 1 all together.
 */
export function stagger(animation: Animation, index: number, count: number, overlap = 0.75): Animation {
  return buildSafely(() => {
    const valid = index >= 0 && index <= count - 1 && overlap >= 0 && overlap <= 1;
    if (!valid) {
      refuse(
        process.env.NODE_ENV !== "production" &&
          `stagger got index ${index} of ${count}, overlap ${overlap}. Use 0 to count - 1, and an overlap of 0 to 1.`,
      );
    }
    // Measured in one sibling's runs.
    const whole = 1 + (count - 1) * (1 - overlap);
    const start = index * (1 - overlap);
    const slot: Range = [start / whole, (start + 1) / whole];
    return fromParts(partsOf(animation).map((part) => ({ ...part, range: fitRange(slot, part.range ?? WHOLE_PHASE) })));
  });
}
