export type TextMix = (share: number) => string;

/** Five decimals are finer than a display shows, and keep exponents out of the text. */
export function lerp(from: number, to: number, share: number): number {
  return Math.round((from + (to - from) * share) * 1e5) / 1e5;
}

const unitOf = (number: string): string => /[a-z%]*$/.exec(number)?.[0] ?? "";

/** Mixes any two lengths, angles or factors, by leaving the sum to the browser. */
export function mixTerms(from: string, to: string): TextMix {
  return (share) => {
    const terms: string[] = [];
    // A bare zero is a length anywhere but in calc().
    if (from !== "0") terms.push(`${from} * ${lerp(1, 0, share)}`);
    if (to !== "0") terms.push(`${to} * ${lerp(0, 1, share)}`);
    return `calc(${terms.join(" + ")})`;
  };
}

/** Mixes two numbers with their units. `bareUnit` is that of a number without one, where it is known. */
export function mixNumbers(from: string, to: string, bareUnit?: string): TextMix | undefined {
  const start = parseFloat(from);
  const end = parseFloat(to);
  if (unitOf(from) === unitOf(to) || start === 0 || end === 0) {
    // A zero takes the unit of the other.
    const unit = start === 0 ? unitOf(to) || unitOf(from) : unitOf(from) || unitOf(to);
    return (share) => lerp(start, end, share) + unit;
  }
  const startUnit = unitOf(from) || bareUnit;
  const endUnit = unitOf(to) || bareUnit;
  if (!startUnit || !endUnit) return undefined;
  return (share) => `calc(${lerp(start, 0, share)}${startUnit} + ${lerp(0, end, share)}${endUnit})`;
}
