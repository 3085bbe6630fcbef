// Values that change nothing, such as `scale(1)` and `blur(0px)`.
import type { CssValue } from "../model.js";
import { tokenize, type Token } from "./tokens.js";

/** Functions and properties that change nothing at 1. */
const NEUTRAL_AT_ONE: readonly string[] = [
  "scale",
  "scaleX",
  "scaleY",
  "scaleZ",
  "scale3d",
  "brightness",
  "contrast",
  "saturate",
  "opacity",
];
/** Functions and properties that change nothing at 0. */
const NEUTRAL_AT_ZERO: readonly string[] = [
  "translate",
  "translateX",
  "translateY",
  "translateZ",
  "translate3d",
  "rotate",
  "rotateX",
  "rotateY",
  "rotateZ",
  "skew",
  "skewX",
  "skewY",
  "blur",
  "grayscale",
  "hue-rotate",
  "invert",
  "sepia",
  "drop-shadow",
  "inset",
  "boxShadow",
  "textShadow",
];

function neutralAmount(name: string): number | undefined {
  if (NEUTRAL_AT_ONE.includes(name)) return 1;
  return NEUTRAL_AT_ZERO.includes(name) ? 0 : undefined;
}

/** What stands for a token in the value that changes nothing. */
function neutralText({ kind, text }: Token, amount: number): string {
  if (kind === "number") return text.endsWith("%") ? `${amount * 100}%` : String(amount);
  if (kind === "term") return String(amount);
  const isColour = kind === "colour" || (kind === "word" && text !== "inset");
  return isColour ? "#0000" : text;
}

/** The value that changes nothing, in the shape of `value`. Nothing if there is none. */
export function neutralLike(property: string, value: CssValue): string | undefined {
  let amount = neutralAmount(property);
  let neutral = "";
  for (const token of tokenize(value, true)) {
    if (token.kind === "call") amount = neutralAmount(token.text.slice(0, -1));
    if (amount === undefined) return undefined;
    neutral += token.space + neutralText(token, amount);
  }
  return neutral;
}

export function isNeutral(property: string, value: CssValue): boolean {
  if (value === "none") return true;
  const neutral = neutralLike(property, value);
  if (neutral === undefined) return false;
  const wanted = tokenize(neutral);
  return tokenize(value, true).every(({ kind, text }, index) => {
    const other = wanted[index]?.text;
    return kind === "number" && other !== undefined ? parseFloat(text) === parseFloat(other) : text === other;
  });
}
