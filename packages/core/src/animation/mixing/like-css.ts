// Where mixing text gives just what CSS gives. Anything that is not listed here is left to the browser.
import type { CssValue } from "../model.js";
import { isRgb } from "./colours.js";
import { functionsIn, tokenize } from "./tokens.js";

/** Transform functions that CSS mixes number by number. */
const SIMPLE_FUNCTION = /^(translate|scale|rotate|skew)[XYZ]?$|^(translate|scale)3d$/;
/** These bend between their ends when their numbers are mixed. */
const BENDING_MATHS = /\b(min|max|clamp)\(/;

function isSimpleTransform(value: CssValue): boolean {
  // A bare variable may hold a whole list, or a zero that calc() would refuse.
  const hasVariable = tokenize(value, true).some((token) => token.text.startsWith("var("));
  return (
    !hasVariable && !BENDING_MATHS.test(String(value)) && functionsIn(value).every((name) => SIMPLE_FUNCTION.test(name))
  );
}

/** Whether what `mix` gives, if anything, is what CSS gives, so that the browser need not be asked. */
export function mixesLikeCss(property: string, from: CssValue, to: CssValue): boolean {
  if (property === "opacity") return typeof from === "number" && typeof to === "number";
  return property === "transform" && isSimpleTransform(from) && isSimpleTransform(to);
}

const LINEAR_FUNCTIONS: readonly string[] = [
  "blur",
  "brightness",
  "contrast",
  "saturate",
  "hue-rotate",
  "inset",
  "polygon",
];
/** CSS mixes these by ratio, by axis, or after clamping them. */
const NONLINEAR_PROPERTIES: readonly string[] = [
  "aspectRatio",
  "rotate",
  "opacity",
  "fillOpacity",
  "strokeOpacity",
  "stopOpacity",
];

function isLinear(value: CssValue): boolean {
  return tokenize(value, true).every(({ kind, text }) => {
    if (kind === "call") return LINEAR_FUNCTIONS.includes(text.slice(0, -1));
    return kind === "number" || kind === "other" || isRgb(text);
  });
}

/** Whether CSS, if it mixes two keyframes at all, mixes them number by number, as `mix` does. */
export function mixesNumberByNumber(property: string, from: CssValue, to: CssValue): boolean {
  return !NONLINEAR_PROPERTIES.includes(property) && isLinear(from) && isLinear(to);
}
