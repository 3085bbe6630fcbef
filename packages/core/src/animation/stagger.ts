import { fail } from "../errors.js";
import { fromParts, partsOf } from "./batch.js";
import type { Animation } from "./model.js";

/**
 * The animation for sibling `index` of `count`: each starts after the one before, and the last ends with the phase.
 * `overlap` is the share of its run that a sibling has in common with the next: 0 is one by one, 1 all together.
 */
export function stagger(animation: Animation, index: number, count: number, overlap = 0.75): Animation {
  if (!(index >= 0 && index <= count - 1 && overlap >= 0 && overlap <= 1)) {
    fail(`stagger got index ${index} of ${count}, overlap ${overlap}. Use 0 to count - 1, and an overlap of 0 to 1.`);
  }
  const runs = 1 + (count - 1) * (1 - overlap);
  const start = index * (1 - overlap);
  return fromParts(
    partsOf(animation).map((part) => {
      const [from, to] = part.range ?? [0, 1];
      const at = (run: number): number => Math.min(from + ((to - from) * run) / runs, Math.max(from, to));
      return { ...part, range: [at(start), at(start + 1)] };
    }),
  );
}
