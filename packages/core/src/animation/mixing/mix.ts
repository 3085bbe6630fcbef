// Mixes two keyframes as text. A page leaves most mixing to the browser. This serves where there is no browser, for
// opacity and simple transforms, and for what CSS does not mix, such as gradients and custom properties.
import type { CssValue } from "../model.js";
import { holdsColours, mixColours } from "./colours.js";
import { neutralLike } from "./neutral.js";
import { lerp, mixNumbers, mixTerms, type TextMix } from "./numbers.js";
import { tokenize, type Token } from "./tokens.js";

export type Mix = (share: number) => CssValue;

interface Context {
  coloured: boolean;
  /** The unit of a number that has none, where it is known. */
  bareUnit?: string;
}

const isNumeric = ({ kind }: Token): boolean => kind === "number" || kind === "term";
const mayBeColour = ({ kind, text }: Token): boolean => kind === "colour" || kind === "word" || text.startsWith("var(");

function mixToken(from: Token, to: Token, { coloured, bareUnit }: Context): TextMix | undefined {
  if (from.text === to.text) return () => from.text;
  if (from.kind === "number" && to.kind === "number") return mixNumbers(from.text, to.text, bareUnit);
  const hasColour = coloured || from.kind === "colour" || to.kind === "colour";
  if (hasColour && mayBeColour(from) && mayBeColour(to)) return mixColours(from.text, to.text);
  return isNumeric(from) && isNumeric(to) ? mixTerms(from.text, to.text) : undefined;
}

function mixTokens(from: Token[], to: Token[], context: Context): TextMix | undefined {
  if (from.length !== to.length) return undefined;
  const pieces: TextMix[] = [];
  for (const [index, token] of from.entries()) {
    const other = to[index];
    const piece = other && mixToken(token, other, context);
    if (!piece) return undefined;
    pieces.push((share) => token.space + piece(share));
  }
  return (share) => pieces.reduce((text, piece) => text + piece(share), "");
}

function spellNone(property: string, value: CssValue, other: CssValue): CssValue {
  return value === "none" && other !== "none" ? (neutralLike(property, other) ?? value) : value;
}

/** The values between two keyframes. Nothing unless they differ in their numbers and colours alone. */
export function mix(property: string, from: CssValue, to: CssValue): Mix | undefined {
  if (typeof from === "number" && typeof to === "number") return (share) => lerp(from, to, share);
  const start = spellNone(property, from, to);
  const end = spellNone(property, to, from);
  const context: Context = {
    coloured: holdsColours(property, String(start)),
    bareUnit: typeof from === "number" || typeof to === "number" ? "px" : undefined,
  };
  // A sum's own numbers are mixed if both sums have one shape. Otherwise each sum is mixed as a whole.
  return (
    mixTokens(tokenize(start), tokenize(end), context) ?? mixTokens(tokenize(start, true), tokenize(end, true), context)
  );
}
