// Takes an animation apart and puts it together again. Its shape is checked on the way.
import { warnOnce } from "../errors.js";
import { isPhaseName, type PhaseName } from "../phases.js";
import { refuse, throwHeldMistake } from "./mistakes.js";
import type { Animation, MaybeAnimation, Part, Phase, Range, Style } from "./model.js";

/** `in` and `out` are neighbours, so that a transform keeps its place in the list when one hands over to the other. */
const COMPOSITION: readonly PhaseName[] = ["in", "out", "hold", "through"];
const PHASE_FIELDS: readonly string[] = ["style", "range", "easing", "parts"];

export const WHOLE_PHASE: Range = [0, 1];

const isRecord = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function checkAnimation(animation: unknown): void {
  if (Array.isArray(animation))
    refuse(
      process.env.NODE_ENV !== "production" && "an animation is a list. Combine them, as in batch(Fade(), Move()).",
    );
  if (!isRecord(animation))
    refuse(
      process.env.NODE_ENV !== "production" && `an animation is a ${typeof animation}. Call the preset, as in Fade().`,
    );
  throwHeldMistake(animation);
  for (const [name, phase] of Object.entries(animation)) {
    if (!isPhaseName(name))
      refuse(process.env.NODE_ENV !== "production" && `unknown phase "${name}". Use in, hold, out or through.`);
    if (phase) checkPhase(name, phase);
  }
}

function checkPhase(name: PhaseName, phase: unknown): void {
  if (!isRecord(phase))
    refuse(
      process.env.NODE_ENV !== "production" && `the phase "${name}" is no object. Write { ${name}: { style: { … } } }.`,
    );
  if (process.env.NODE_ENV !== "production") {
    const stray = Object.keys(phase).find((field) => !PHASE_FIELDS.includes(field));
    if (stray) warnOnce(`"${stray}" means nothing in a phase. Write { ${name}: { style: { … }, range, easing } }.`);
  }
}

export function checkRange(range: Range): void {
  const inOrder = Array.isArray(range) && range[0] >= 0 && range[0] <= range[1] && range[1] <= 1;
  if (!inOrder)
    refuse(
      process.env.NODE_ENV !== "production" &&
        `range [${range}] is reversed or out of bounds. Use 0 <= from <= to <= 1.`,
    );
}

function partsOfPhase(phase: PhaseName, { parts = [], style, ...timing }: Phase): Part[] {
  const found: Part[] = [];
  for (const piece of [...parts, { order: 0, style }]) {
    if (!piece.style) continue;
    if (!isRecord(piece.style))
      refuse(
        process.env.NODE_ENV !== "production" &&
          `the style of "${phase}" is no object. Write style: { opacity: [0, 1] }.`,
      );
    // A range or easing put on a batch's phase serves the parts that have none.
    const part: Part = { ...timing, ...piece, phase, style: piece.style as Style };
    checkRange(part.range ?? WHOLE_PHASE);
    found.push(part);
  }
  return found;
}

/** Every phase of an animation or batch, in the order that their transforms compose. */
export function partsOf(animation: MaybeAnimation): Part[] {
  if (!animation) return [];
  checkAnimation(animation);
  const parts = COMPOSITION.flatMap((phase) => partsOfPhase(phase, animation[phase] || {}));
  return parts.sort((a, b) => a.order - b.order);
}

export function fromParts(parts: readonly Part[]): Animation {
  const animation: Animation = {};
  for (const { phase, ...part } of parts) {
    const earlier = animation[phase]?.parts ?? [];
    animation[phase] = { parts: [...earlier, part] };
  }
  return animation;
}

/** The part of `outer` that `inner` is of the whole. */
export function fitRange(inner: Range, [from, to]: Range): Range {
  // The end is given exactly, since rounding could put it out of bounds.
  const fit = (share: number): number => (share === 1 ? to : Math.min(from + (to - from) * share, to));
  return [fit(inner[0]), fit(inner[1])];
}

/** Those of `in`, `hold` and `out` that some part has, in the order that they run. */
export function phasesInTurn(parts: readonly Part[]): PhaseName[] {
  const inTurn: PhaseName[] = ["in", "hold", "out"];
  return inTurn.filter((name) => parts.some((part) => part.phase === name));
}
