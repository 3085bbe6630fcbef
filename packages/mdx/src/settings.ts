import type { DeckProps, SlideProps } from "@scrollreel/deck";
import { checkOptions, DECK_THEMES, SLIDE_LAYOUTS, type DeckOptions } from "@scrollreel/deck/internal";
import { literalValue, type Tag } from "./jsx.js";
import type { Report } from "./report.js";

/** What a prop may be set to. */
interface Rule {
  allows(value: unknown): boolean;
  /** Completes "It must be". */
  expected: string;
}

function oneOf(...choices: readonly unknown[]): Rule {
  return { allows: (value) => choices.includes(value), expected: `one of ${choices.join(", ")}` };
}

const flag: Rule = { allows: (value) => typeof value === "boolean", expected: "true or false" };
const amount: Rule = {
  allows: (value) => typeof value === "number" && value >= 0,
  expected: "a number that is not negative, with no quotes or unit",
};
const text: Rule = { allows: (value) => ["string", "number"].includes(typeof value), expected: "text" };
const record: Rule = {
  allows: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  expected: "a map of names to values",
};
const code: Rule = { allows: () => false, expected: "given as code, in a <Deck /> tag" };
/** The deck has a check of its own for these, or takes anything. */
const anything: Rule = { allows: () => true, expected: "anything" };
const theme = oneOf(...DECK_THEMES);

const deckRules: Record<keyof DeckOptions, Rule> & Partial<Record<keyof DeckProps, Rule>> = {
  mode: anything,
  autoPlay: flag,
  loop: flag,
  resumeAfter: amount,
  media: code,
  transition: anything,
  aspectRatio: amount,
  slideWidth: amount,
  theme,
  url: flag,
  keyboard: oneOf(true, false, "focus"),
  controls: flag,
  printSteps: flag,
  snap: oneOf("none", "proximity", "mandatory"),
  talkDuration: amount,
  labels: record,
  template: anything,
  onChange: code,
  id: text,
  className: text,
  style: record,
  lang: text,
  dir: oneOf("ltr", "rtl", "auto"),
};

const slideRules: Partial<Record<keyof SlideProps, Rule>> = {
  layout: oneOf(...SLIDE_LAYOUTS),
  duration: amount,
  notes: anything,
  background: anything,
  theme,
  transition: anything,
  still: amount,
  hold: amount,
  preload: flag,
  template: flag,
};

function checkProp(rules: Partial<Record<string, Rule>>, name: string, value: unknown): void {
  const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
  if (!rule) return;
  if (!rule.allows(value)) throw new Error(`${name} is ${JSON.stringify(value)}. It must be ${rule.expected}.`);
  checkOptions({ [name]: value });
}

export function isDeckProp(name: string): boolean {
  return Object.hasOwn(deckRules, name) || name.startsWith("aria-") || name.startsWith("data-");
}

export function isSlideProp(name: string): boolean {
  return Object.hasOwn(slideRules, name);
}

export function checkDeckProp(name: string, value: unknown): void {
  checkProp(deckRules, name, value);
}

export function checkSlideProp(name: string, value: unknown): void {
  checkProp(slideRules, name, value);
}

/** Checks those of a tag's props that are known before the file runs. */
export function checkTag(tag: Tag, check: (name: string, value: unknown) => void, report: Report): void {
  for (const attribute of tag.attributes) {
    if (attribute.type !== "mdxJsxAttribute") continue;
    const value = literalValue(attribute);
    if (value !== undefined) report.check(() => check(attribute.name, value), attribute);
  }
}
