import { fail, warnOnce } from "../errors.js";
import type { PhaseName } from "../phases.js";
import type { Animation, MaybeAnimation, Part, Phase } from "./model.js";

// `in` and `out` share a slot, so that a transform keeps its place in the list when one hands over to the other.
const COMPOSITION: readonly string[] = ["in", "out", "hold", "through"];

/** Every phase of an animation or batch, in the order that their transforms compose. */
export function partsOf(animation: Animation): Part[] {
  if (typeof animation !== "object") fail(`an animation is a ${typeof animation}. Call the preset, as in Fade().`);
  for (const name in animation) {
    if (!COMPOSITION.includes(name)) fail(`unknown phase "${name}". Use in, hold, out or through.`);
    if (process.env.NODE_ENV !== "production") {
      const stray = Object.keys(animation[name as PhaseName] ?? {}).find(
        (key) => !/^(style|range|easing|parts)$/.test(key),
      );
      if (stray) warnOnce(`"${stray}" means nothing in a phase. Write { ${name}: { style: { … }, range, easing } }.`);
    }
  }
  return (COMPOSITION as PhaseName[])
    .flatMap((phase) => {
      // A range or easing put on a batch's phase serves the parts that have none.
      const { parts = [], style, ...timing } = animation[phase] ?? {};
      return [...parts, { order: 0, style }].map((part): Part => ({ ...timing, ...part, phase }));
    })
    .filter((part) => part.style)
    .sort((a, b) => a.order - b.order);
}

export function fromParts(parts: readonly Part[]): Animation {
  const animation: Partial<Record<PhaseName, { parts: (Phase & { order: number })[] }>> = {};
  for (const { phase, ...part } of parts) (animation[phase] ??= { parts: [] }).parts.push(part);
  return animation;
}

/** Combines animations. Transforms compose in order, and for any other property the last wins. */
export function batch(...animations: MaybeAnimation[]): Animation {
  let next = 0;
  return fromParts(
    animations.flatMap((animation) => {
      const first = next;
      return partsOf(animation || {}).map((part) => {
        next = first + part.order + 1;
        return { ...part, order: next - 1 };
      });
    }),
  );
}
