// A name format of the user's can put the frame's number anywhere, as in "{frame} {tag}", and titles and tags can have
// numbers of their own. The counter is the one that changes from entry to entry.
import { groupBy } from "../../group-by.js";
import { splitNumber, withoutExtension } from "../../names.js";
import type { Tag } from "./tags.js";

export interface Counted {
  /** The name less its counter. */
  stem: string;
  counter?: number;
}

/** A number with the word before it, as in "attack 2". A word is cut at 20 letters, which keeps the search linear. */
const numberedWord = /(\p{L}{0,20})([ _-]?)(\d+)/gu;

/** Stands for a number in a name's pattern. */
const gap = "\0";

interface CutName {
  pattern: string;
  numbers: string[];
}

/** The numbered words of tags. Beside a tag "idle", "idle_2" can be its frame 2, so that is left out. */
function numberedWordsIn(tags: readonly Tag[]): Set<string> {
  const names = new Set(tags.map(({ name }) => name));
  const matches = [...names].flatMap((name) => [...name.matchAll(numberedWord)]);
  return new Set(matches.filter(([, word]) => word && !names.has(word)).map(([whole]) => whole));
}

function cutName(name: string, tagWords: ReadonlySet<string>): CutName {
  const numbers: string[] = [];
  const pattern = withoutExtension(name).replace(numberedWord, (whole, word: string, mark: string, digits: string) => {
    if (tagWords.has(whole)) return whole;
    numbers.push(digits);
    return word + mark + gap;
  });
  return { pattern, numbers };
}

/** Which number of the names of one pattern changes most often, and at least every other time. Of equals, the last. */
function counterPlace(names: readonly CutName[]): number | undefined {
  let best: number | undefined;
  let mostChanges = names.length / 2;
  for (const place of names[0]?.numbers.keys() ?? []) {
    const values = names.map(({ numbers }) => numbers[place]);
    const changes = values.filter((value, index) => index > 0 && value !== values[index - 1]).length;
    if (changes < mostChanges) continue;
    best = place;
    mostChanges = changes;
  }
  return best;
}

function splitAt(name: string, { pattern, numbers }: CutName, place: number | undefined): Counted {
  const endsInNumber = pattern.endsWith(gap) || pattern.endsWith(`${gap})`);
  if (endsInNumber && (place === undefined || place === numbers.length - 1)) {
    const { stem, number } = splitNumber(name);
    return { stem, counter: number };
  }
  const pieces = pattern.split(gap).map((text, index) => text + (index === place ? "" : (numbers[index] ?? "")));
  return { stem: pieces.join(""), counter: place === undefined ? undefined : Number(numbers[place]) };
}

/** Takes apart all the names of a file, as names in a format of the user's. */
export function splitCounters(names: readonly string[], tags: readonly Tag[]): (Counted & { name: string })[] {
  const tagWords = numberedWordsIn(tags);
  const cutNames = names.map((name) => ({ name, ...cutName(name, tagWords) }));
  const byPattern = groupBy(cutNames, ({ pattern }) => pattern);
  const places = new Map([...byPattern].map(([pattern, group]) => [pattern, counterPlace(group)]));
  return cutNames.map((cut) => ({ name: cut.name, ...splitAt(cut.name, cut, places.get(cut.pattern)) }));
}
