import { warnOnce } from "../errors.js";
import type { PhaseName } from "../phases.js";
import { buildSafely, refuse } from "./mistakes.js";
import type { Animation, Part, Phase } from "./model.js";
import { checkRange, fitRange, fromParts, partsOf, WHOLE_PHASE } from "./parts.js";

function checkOnePhase(parts: readonly Part[]): void {
  const phases = [...new Set(parts.map((part) => part.phase))];
  if (phases.length > 1) {
    refuse(
      process.env.NODE_ENV !== "production" &&
        `retime can move one phase, and this animation has ${phases.join(" and ")}. Use one such as FadeIn().`,
    );
  }
}

/**
 * An animation with other timing. Its own ranges are fitted into `range`, `easing` replaces its own, and `phase` moves
 * an animation of one phase to another.
 */
export function retime(
  animation: Animation,
  timing: Pick<Phase, "range" | "easing"> & { phase?: PhaseName },
): Animation {
  return buildSafely(() => {
    if (!timing)
      refuse(
        process.env.NODE_ENV !== "production" &&
          "retime got no timing. Write retime(animation, { range, easing, phase }).",
      );
    const { range = WHOLE_PHASE, easing, phase, ...others } = timing;
    if (process.env.NODE_ENV !== "production") {
      // A whole phase may be given for its timing.
      const strays = Object.keys(others).filter((name) => name !== "style" && name !== "parts");
      for (const name of strays) warnOnce(`retime has no option "${name}". Use range, easing or phase.`);
    }
    const parts = partsOf(animation);
    checkRange(range);
    if (phase) checkOnePhase(parts);
    const changes = { ...(easing && { easing }), ...(phase && { phase }) };
    return fromParts(parts.map((part) => ({ ...part, ...changes, range: fitRange(part.range ?? WHOLE_PHASE, range) })));
  });
}
