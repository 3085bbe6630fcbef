import { groupBy } from "./group-by.js";
import type { Clip } from "./model.js";

/** A frame's name, taken apart: "walk_07.png" is number 7 of "walk". */
export interface NameParts {
  stem: string;
  number?: number;
}

interface Named {
  name: string;
}

/** An item, with the parts of its name. */
type Split<Item> = NameParts & { item: Item };

const extension = /(@\d(\.\d+)?x)?\.(png|jpe?g|webp|avif|gif|bmp|tga|tiff?|psd|svg|ase(prite)?)$/i;
const separator = /[\s_\-./\\(#]/;

/** Where the stretch of these characters that ends at `end` starts. A pattern would take quadratic time for it. */
function startOfStretch(text: string, end: number, character: RegExp): number {
  let start = end;
  while (start > 0 && character.test(text.charAt(start - 1))) start--;
  return start;
}

export function withoutExtension(name: string): string {
  return name.normalize().replace(extension, "");
}

/** Takes one name apart. `prefix` is all that stands before the number's digits. */
export function splitNumber(name: string): NameParts & { prefix: string } {
  const bare = withoutExtension(name);
  const end = bare.endsWith(")") ? bare.length - 1 : bare.length;
  const start = startOfStretch(bare, end, /\d/);
  if (start === end) return { stem: bare, prefix: "" };
  const stem = bare.slice(0, startOfStretch(bare, start, separator));
  return { stem, number: Number(bare.slice(start, end)), prefix: bare.slice(0, start) };
}

/** In "walk-2" the dash only sets the number apart. It is a minus sign in "-2" and "walk_-2", or beside "walk0". */
function splitSigned<Item extends Named>(items: readonly Item[]): Split<Item>[] {
  const parts = items.map((item) => {
    const { stem, number, prefix } = splitNumber(item.name);
    return { stem, number, prefix, item };
  });
  const prefixes = new Set(parts.filter(({ number }) => number !== undefined).map(({ prefix }) => prefix));
  const prefixesOfZero = new Set(parts.filter(({ number }) => number === 0).map(({ prefix }) => prefix));
  return parts.map(({ stem, number, prefix, item }) => {
    if (!number || !prefix.endsWith("-") || prefixesOfZero.has(prefix)) return { stem, number, item };
    const beforeDash = prefix.slice(0, -1);
    const isSign = prefixes.has(beforeDash) || /^[_./-]?$/.test(beforeDash.slice(-1));
    return { stem, number: isSign ? -number : number, item };
  });
}

const adobeDigits = 4;

function splitAdobe({ name }: Named): NameParts {
  return { stem: name.slice(0, -adobeDigits).normalize(), number: Number(name.slice(-adobeDigits)) };
}

/** Edited files lose the mark of their exporter, but counters that all start afresh are a sign of Adobe's too. */
function startAfresh(parts: readonly NameParts[]): boolean {
  const started = new Set(parts.filter(({ number }) => number === 0).map(({ stem }) => stem));
  // A stem that ends in zeros is the start of a longer counter, as in "f_00001".
  return parts.every(({ stem }) => started.has(stem) && !/(^|\D)0+$/.test(stem.slice(-20)));
}

/**
 * Takes names apart. Adobe appends four digits to a name that may itself end in one, so "instance 10000" is number 0
 * of "instance 1".
 */
export function splitNames<Item extends Named>(items: readonly Item[], adobe = false): Split<Item>[] {
  const usual = splitSigned(items);
  const allCounted = items.every(({ name }) => /^\d{4}$/.test(name.slice(-adobeDigits)));
  if (!allCounted || !(adobe || startAfresh(items.map(splitAdobe)))) return usual;
  return usual.map((split) => {
    const parts = splitAdobe(split.item);
    return /\d/.test(parts.stem.slice(-1)) ? { ...split, ...parts } : split;
  });
}

/** A name with no number comes before those with one. */
function byNumber({ number: a = -Number.MAX_VALUE }: NameParts, { number: b = -Number.MAX_VALUE }: NameParts): number {
  return a - b;
}

/** Sorts in natural order: letter case is ignored, and digit runs compare as numbers. */
export function sortNaturally<Parts extends NameParts>(names: readonly Parts[]): Parts[] {
  const { compare } = new Intl.Collator("en", { numeric: true, sensitivity: "accent" });
  return [...names].sort((a, b) => (a.stem === b.stem ? 0 : compare(a.stem, b.stem)) || byNumber(a, b));
}

/** One clip for each stem, in numeric order. Frames named by a number alone make no clip. */
export function clipsFromNames(names: readonly NameParts[]): Clip[] {
  const named = names.map(({ stem, number }, index) => ({ stem, number, index })).filter(({ stem }) => stem);
  const groups = groupBy(named, ({ stem }) => stem);
  return Array.from(groups, ([name, group]) => ({
    name,
    frames: group.sort(byNumber).map(({ index }) => index),
    direction: "forward",
  }));
}
