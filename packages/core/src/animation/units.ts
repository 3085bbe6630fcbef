import type { CssValue } from "./model.js";

/** Gives a bare number its unit. Any other value has its own. */
export function withUnit(value: CssValue, unit: string): string {
  const isBare = typeof value === "number" || /^-?[\d.]+$/.test(value);
  return isBare ? `${value}${unit}` : String(value);
}
