import { resolveEasing } from "../easing/easing.js";
import { fail, reportOnce } from "../errors.js";
import { isCssValue, type StyleFunction } from "./declarations.js";
import { buildSafely, describeError } from "./mistakes.js";
import { mix } from "./mixing/mix.js";
import type { Animation, CssValue, Part, Style, StyleValue } from "./model.js";
import { fromParts, partsOf } from "./parts.js";
import { createTrack } from "./track.js";

const MOST_SEGMENTS = 1024;
/** The result is checked at this many even steps, four to the finest segment. */
const PROBES = 4096;
/** Mixing rounds to five decimals. */
const ROUNDING = 1e-5;

function probe(property: string, at: StyleFunction): CssValue[] {
  return Array.from({ length: PROBES + 1 }, (_, index) => {
    const value = at(index / PROBES);
    if (isCssValue(value)) return value;
    return fail(`precompute got ${value} for ${property} at ${index / PROBES}. Return a CSS value at every progress.`);
  });
}

/** For each number in the values, such as a transform's x, how it runs from the first probe to the last. */
function seriesOf(property: string, values: readonly CssValue[], one: CssValue, other: CssValue): number[][] {
  const series: number[][] = [];
  for (const value of values) {
    // Mixing a value with a different one writes every value alike: colours as channels, and zeros with their units.
    const partner = value === other ? one : other;
    const spelt = mix(property, value, partner)?.(0);
    if (spelt === undefined)
      fail(`precompute cannot mix "${value}" with "${partner}" for ${property}. Keep the function.`);
    const numbers = String(spelt).match(/-?[\d.]+(e-?\d+)?/g) ?? [];
    for (const [index, number] of numbers.entries()) {
      series[index] ??= [];
      series[index].push(Number(number));
    }
  }
  return series;
}

/** Whether straight lines through every `stride`th number stay close to all of them. */
function staysClose(numbers: readonly number[], stride: number, tolerance: number): boolean {
  const allowed = tolerance * (Math.max(...numbers) - Math.min(...numbers)) + ROUNDING;
  let from = 0;
  let to = 0;
  for (const [index, number] of numbers.entries()) {
    const step = index % stride;
    if (step === 0) {
      from = number;
      to = numbers[index + stride] ?? number;
    }
    if (Math.abs(from + ((to - from) * step) / stride - number) > allowed) return false;
  }
  return true;
}

/** The fewest evenly spaced keyframes that follow a function. */
function sample(property: string, at: StyleFunction, tolerance: number): CssValue[] {
  const values = probe(property, at);
  const [one, other] = new Set(values);
  if (one === undefined || other === undefined) return values.slice(0, 1);
  const series = seriesOf(property, values, one, other);
  for (let segments = 1; segments <= MOST_SEGMENTS; segments *= 2) {
    const stride = PROBES / segments;
    if (series.every((numbers) => staysClose(numbers, stride, tolerance))) {
      return values.filter((_, index) => index % stride === 0);
    }
  }
  return fail(`precompute cannot follow ${property} within ${tolerance}. Raise the tolerance, or keep the function.`);
}

/** A value with its easing, as one function. Nothing if the two are plain data already. */
function asFunction(property: string, value: StyleValue, part: Part): StyleFunction | undefined {
  const ease = resolveEasing(part.easing);
  if (typeof value === "function") return (progress) => value(ease(progress));
  if (typeof part.easing !== "function" || value === undefined) return undefined;
  const [first, ...others] = [value].flat();
  return first === undefined ? undefined : createTrack({ property, value: [first, ...others] }, part).at;
}

/** A part as two: what stays as it is, and what has been sampled with its easing. */
function precomputePart(part: Part, tolerance: number): Part[] {
  const kept: Style = {};
  const sampled: Style = {};
  for (const [property, value] of Object.entries(part.style)) {
    const at = asFunction(property, value, part);
    try {
      if (at) sampled[property] = sample(property, at, tolerance);
      else kept[property] = value;
    } catch (error) {
      // The function still works as it is, only not natively.
      kept[property] = value;
      if (process.env.NODE_ENV !== "production") reportOnce(describeError(error));
    }
  }
  const { easing: _, ...uneased } = part;
  const parts = [
    { ...part, style: kept },
    { ...uneased, style: sampled },
  ];
  return parts.filter(({ style }) => Object.keys(style).length > 0);
}

/**
 * Samples an animation's pure functions into keyframes, so that it is plain data and can run natively.
 * Each number in a value stays within `tolerance` times the span that it covers.
 */
export function precompute(animation: Animation, tolerance = 0.001): Animation {
  return buildSafely(() => {
    if (!(tolerance > 0)) fail(`precompute got a tolerance of ${tolerance}. Use a number above 0.`);
    return fromParts(partsOf(animation).flatMap((part) => precomputePart(part, tolerance)));
  });
}
