import { fail } from "../errors.js";
import { buildSafely } from "./mistakes.js";
import type { Animation, MaybeAnimation, Part, Range } from "./model.js";
import { fitRange, fromParts, partsOf, phasesInTurn, WHOLE_PHASE } from "./parts.js";

type Link = MaybeAnimation | number;

function sharesOf(link: Link): number {
  if (typeof link !== "number") return link ? 1 : 0;
  if (!Number.isFinite(link) || link < 0) fail(`chain got a pause of ${link}. Use a number of shares, 0 or more.`);
  return link;
}

/** An animation's parts within its slot of the hold. Its phases share the slot equally, and `through` spans it. */
function partsInSlot(animation: MaybeAnimation, slot: Range): Part[] {
  const parts = partsOf(animation);
  const phases = phasesInTurn(parts);
  return parts.map((part) => {
    const index = phases.indexOf(part.phase);
    const ofSlot: Range = index < 0 ? WHOLE_PHASE : [index / phases.length, (index + 1) / phases.length];
    const range = fitRange(part.range ?? WHOLE_PHASE, fitRange(ofSlot, slot));
    // With one phase and one order, parts take turns at a property. See turns.ts.
    return { ...part, phase: "hold", order: 0, range };
  });
}

/** Runs animations one after another in `hold`. Each gets an equal share, and a number pauses for that many shares. */
export function chain(...links: (MaybeAnimation | number)[]): Animation {
  return buildSafely(() => {
    const total = links.reduce((sum: number, link) => sum + sharesOf(link), 0);
    const parts: Part[] = [];
    let start = 0;
    for (const link of links) {
      const end = start + sharesOf(link);
      if (typeof link !== "number") parts.push(...partsInSlot(link, [start / total, end / total]));
      start = end;
    }
    return fromParts(parts);
  });
}
