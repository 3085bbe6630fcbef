import type { CssValue } from "../model.js";

export interface Token {
  /** A "call" is a function's name and its opening bracket. A "term" is a function that stands for a number. */
  kind: "number" | "colour" | "term" | "call" | "word" | "other";
  text: string;
  /** The white space before it. */
  space: string;
}

const COLOUR_FUNCTIONS: readonly string[] = [
  "rgb",
  "rgba",
  "hsl",
  "hsla",
  "hwb",
  "lab",
  "lch",
  "oklab",
  "oklch",
  "color",
  "color-mix",
  "light-dark",
];
const MATHS_FUNCTIONS: readonly string[] = ["calc", "min", "max", "clamp"];

/** The kind of a function that is kept as one token, arguments and all. */
function wholeKind(name: string, wholeMaths: boolean): Token["kind"] | undefined {
  if (COLOUR_FUNCTIONS.includes(name)) return "colour";
  if (name === "var" || name === "env") return "term";
  if (wholeMaths && MATHS_FUNCTIONS.includes(name)) return "term";
  return name === "url" ? "other" : undefined;
}

/** The index after the bracket that closes one which opened just before `start`. */
function endOfCall(text: string, start: number): number {
  let depth = 1;
  let index = start;
  for (; depth > 0 && index < text.length; index++) {
    if (text[index] === "(") depth++;
    if (text[index] === ")") depth--;
  }
  return index;
}

function kindOf(text: string): Token["kind"] {
  if (/^-?\.?\d/.test(text)) return "number";
  if (text.startsWith("#")) return "colour";
  if (/\w\($/.test(text)) return "call";
  return /\w/.test(text) ? "word" : "other";
}

/** With `wholeMaths`, a `calc()` or its like is one token. Otherwise the numbers within it are tokens too. */
export function tokenize(value: CssValue, wholeMaths = false): Token[] {
  const source = String(value).trim();
  const next = /(\s*)(-?\.?\d[\d.]*(?:e-?\d+)?[a-z%]*|#?[\w-]+\(?|\S)/y;
  const tokens: Token[] = [];
  for (let match = next.exec(source); match; match = next.exec(source)) {
    const [, space = "", text = ""] = match;
    const kind = kindOf(text);
    const whole = kind === "call" ? wholeKind(text.slice(0, -1), wholeMaths) : undefined;
    if (whole) next.lastIndex = endOfCall(source, next.lastIndex);
    tokens.push({ kind: whole ?? kind, text: source.slice(match.index + space.length, next.lastIndex), space });
  }
  return tokens;
}

/** The names of the functions in a value, in order. */
export function functionsIn(value: CssValue): string[] {
  const calls = tokenize(value, true).filter((token) => token.kind === "call");
  return calls.map((call) => call.text.slice(0, -1));
}
