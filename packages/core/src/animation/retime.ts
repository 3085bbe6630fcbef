import { fail } from "../errors.js";
import type { PhaseName } from "../phases.js";
import { fromParts, partsOf } from "./batch.js";
import type { Animation, Phase } from "./model.js";

/**
 * An animation with other timing. Its own ranges are fitted into `range`, `easing` replaces its own, and `phase` moves
 * an animation of one phase to another.
 */
export function retime(
  animation: Animation,
  timing: Pick<Phase, "range" | "easing"> & { phase?: PhaseName },
): Animation {
  const { range: [from, to] = [0, 1], easing, phase } = timing;
  const parts = partsOf(animation);
  const phases = [...new Set(parts.map((part) => part.phase))];
  if (phase && phases.length > 1)
    fail(`retime can move one phase, and this animation has ${phases.join(" and ")}. Use one such as FadeIn().`);
  // The ends are given exactly, since rounding could put them out of bounds.
  const fit = (share: number): number => (share === 1 ? to : from + (to - from) * share);
  return fromParts(
    parts.map((part) => {
      const [start, end] = part.range ?? [0, 1];
      return { ...part, range: [fit(start), fit(end)], ...(easing && { easing }), ...(phase && { phase }) };
    }),
  );
}
