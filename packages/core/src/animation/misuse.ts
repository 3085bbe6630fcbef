// Development warnings about animations that are valid, but cannot be what their author meant.
import { warnOnce } from "../errors.js";
import { isTransform } from "./declarations.js";
import type { Part } from "./model.js";

const moves = (value: unknown): boolean => Array.isArray(value) || typeof value === "function";

/** A part under `when` is meant to replace another, and so is one entrance or exit batched after another. */
const restsAtItsEnds = ({ phase, media }: Part): boolean => !media && (phase === "hold" || phase === "through");

export function warnOfHiddenParts(parts: readonly Part[]): void {
  const candidates = parts.filter(restsAtItsEnds);
  for (const earlier of candidates) {
    const rivals = candidates.filter((later) => later.phase === earlier.phase && later.order > earlier.order);
    for (const [property, value] of Object.entries(earlier.style)) {
      if (isTransform(property) || !moves(value) || !rivals.some(({ style }) => moves(style[property]))) continue;
      warnOnce(
        `two animations in a batch set ${property} in "${earlier.phase}", so the first never shows. ` +
          "To run one after the other, use chain(), as in chain(FadeIn(), 2, FadeOut()).",
      );
    }
  }
}
