import { resolveEasing } from "../easing/easing.js";
import { fail } from "../errors.js";
import { fromParts, partsOf } from "./batch.js";
import { mix } from "./mix.js";
import type { Animation, CssValue, Part, Style } from "./model.js";
import { createTrack } from "./track.js";

const MOST_GAPS = 1024;
/** The result is checked at this many even steps, four to the finest gap. */
const PROBES = 4096;
/** Mixing rounds to five decimals. */
const ROUNDING = 1e-5;

function sample(property: string, at: (progress: number) => CssValue | undefined, tolerance: number): CssValue[] {
  const values = Array.from({ length: PROBES + 1 }, (_, probe) => {
    const value = at(probe / PROBES);
    if (value == null || /NaN|Infinity/.test(`${value}`))
      fail(`precompute got ${value} for ${property} at ${probe / PROBES}. Return a CSS value at every progress.`);
    return value;
  });
  // Mixing a value with an end writes every value alike: colours as channels, and zeros with their units.
  const other = values.find((value) => value !== values[0]);
  if (other === undefined) return [values[0]!];
  const numbersIn = (value: CssValue): number[] => (`${value}`.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);
  const spelt = (value: CssValue): CssValue => mix(property, value, value === other ? values[0]! : other)(0);
  const wanted = values.map((value) => numbersIn(spelt(value)));
  const allowed = wanted[0]!.map((_, index) => {
    const series = wanted.map((numbers) => numbers[index]!);
    return tolerance * (Math.max(...series) - Math.min(...series)) + ROUNDING;
  });

  for (let gaps = 1; gaps <= MOST_GAPS; gaps *= 2) {
    const stride = PROBES / gaps;
    const fits = wanted.every((numbers, probe) => {
      const start = probe - (probe % stride);
      const [from, to] = [wanted[start]!, wanted[start + stride] ?? numbers];
      const share = (probe - start) / stride;
      return numbers.every((n, i) => Math.abs(from[i]! + (to[i]! - from[i]!) * share - n) <= allowed[i]!);
    });
    if (fits) return values.filter((_, probe) => probe % stride === 0);
  }
  return fail(`precompute cannot follow ${property} within ${tolerance}. Raise the tolerance, or keep the function.`);
}

/**
 * Samples an animation's pure functions into keyframes, so that it is plain data and can run natively.
 * Each number in a value stays within `tolerance` times the span that it covers.
 */
export function precompute(animation: Animation, tolerance = 0.001): Animation {
  if (!(tolerance > 0)) fail(`precompute got a tolerance of ${tolerance}. Use a number above 0.`);
  return fromParts(
    partsOf(animation).flatMap((part): Part[] => {
      const { easing, ...uneased } = part;
      const kept: Style = {};
      const sampled: Style = {};
      for (const [property, value] of Object.entries(part.style as Style)) {
        if (value == null) continue;
        const track = createTrack(property, value, part);
        // Called directly, since a track would report a failure and carry on.
        const at = typeof value === "function" ? (p: number) => value(resolveEasing(easing)(p)) : track.at;
        if (track.live) sampled[property] = sample(property, at, tolerance);
        else kept[property] = value;
      }
      const parts = [
        { ...part, style: kept },
        { ...uneased, style: sampled },
      ];
      return parts.filter(({ style }) => Object.keys(style).length);
    }),
  );
}
