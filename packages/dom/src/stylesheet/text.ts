// Users' values as the text of a stylesheet. A driver hands each value to the browser alone. Here they stand side by
// side in one style element, which none may break out of.
import { refuse, type CssValue } from "@scrollreel/core/internal";
import { cssName, isVariable } from "../drivers/css.js";

const STRING_OR_URL = /"(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'|(?<![\w#@\u0080-\uffff-])url\([^"'()\\]*\)/gi;
const INNERMOST_BRACKETS = /\([^()[\]]*\)|\[[^()[\]]*\]/g;
/** These would swallow what follows the value, or start a comment or `!important`. */
const UNCLOSED = /["'()[\]\\!]|\/\*/;
/** These end a declaration, a rule or the element, or start an entity within SVG. */
const STRUCTURAL = /[{};<>&]/g;

const hexEscape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

function isSelfContained(text: string): boolean {
  let rest = text.replace(STRING_OR_URL, " ");
  if (/["'\\]|\/\*/.test(rest)) return false;
  while (rest.search(INNERMOST_BRACKETS) >= 0) rest = rest.replace(INNERMOST_BRACKETS, " ");
  return !UNCLOSED.test(rest);
}

/** `subject` names the value in an error. An escaped character still means itself in a string or a URL. */
export function valueText(subject: string, value: string): string {
  if (!isSelfContained(value))
    refuse(
      process.env.NODE_ENV !== "production" &&
        `${subject} is ${value}, which is not one CSS value. Check its quotes and brackets.`,
    );
  return value.replace(STRUCTURAL, hexEscape);
}

function mediaText(query: string): string {
  if (/[{};&@"']/.test(query) || !isSelfContained(query))
    refuse(process.env.NODE_ENV !== "production" && `when got "${query}", which is not one media query.`);
  // A comparison must stay one, and with a space after it, it starts no tag.
  return query.replace(/<(?!=)/g, "< ");
}

export function inMedia(queries: readonly string[], css: string): string {
  return queries.reduce((inner, query) => `@media ${mediaText(query)}{${inner}}`, css);
}

/** Each combination of an animation's media queries needs rules of its own. */
const MOST_QUERIES = 6;

/** Every subset, each after its own subsets, so that the cascade picks the largest one that matches. */
export function mediaCombinations(queries: readonly string[]): string[][] {
  if (queries.length > MOST_QUERIES) {
    refuse(
      process.env.NODE_ENV !== "production" &&
        `an animation asks ${queries.length} media queries. Use at most ${MOST_QUERIES}, or the Animator of "scrollreel".`,
    );
  }
  return queries.reduce<string[][]>((sets, query) => [...sets, ...sets.map((set) => [...set, query])], [[]]);
}

/** The ways to read a bare number. The browser keeps the last that the property takes, which is React's rule. */
function spellingsOf(name: string, value: number): string[] {
  if (name === "opacity" || isVariable(name)) return [String(value)];
  return [...new Set([`${value}px`, String(Math.round(value)), String(value)])];
}

export function declarationText(property: string, value: CssValue): string {
  const name = cssName(property);
  if (!/^[-\w\P{ASCII}]+$/u.test(name))
    refuse(process.env.NODE_ENV !== "production" && `"${property}" is no CSS property. Use one such as opacity.`);
  const spellings = typeof value === "number" ? spellingsOf(name, value) : [valueText(property, value)];
  return spellings.map((spelling) => `${name}:${spelling}`).join(";");
}

/** A class or keyframes name that is the same for the same text, on a server and in a browser. */
export function nameFor(text: string): string {
  // Two multiplicative hashes of 32 bits, since one would let the rules of a large site collide.
  let first = 0x811c9dc5;
  let second = 0;
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193);
    second = Math.imul(second, 65_599) + text.charCodeAt(index);
  }
  return `scrollreel-${(first >>> 0).toString(36)}${(second >>> 0).toString(36)}`;
}

/** Stands for the name of some rules until they are whole, and can be named. Users' values cannot hold it. */
export const NAME = "&name";

export function nameRules(css: string): { name: string; css: string } {
  const name = nameFor(css);
  return { name, css: css.replaceAll(NAME, name) };
}

/** Selects an element that has the keyboard's focus, or holds it. */
export const FOCUSED = ":is(:focus-visible,:has(:focus-visible))";
