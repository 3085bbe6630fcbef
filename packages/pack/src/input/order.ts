import { basename, dirname } from "node:path";
import { withoutExtension } from "./names.js";

// A fixed locale, so that the order is the same on every machine.
const collator = new Intl.Collator("en", { numeric: true, sensitivity: "accent" });

const numberPattern = /(-?)(\d+)/g;

/** The numbers that follow one prefix, across all the names. */
interface Counter {
  /** Some have no dash before them. */
  hasBare: boolean;
  /** One is "-0", which no count of frames writes. */
  hasDashedZero: boolean;
  /** The greatest of those with a dash before them. */
  greatestDashed: bigint;
}

function countersIn(names: readonly string[]): Map<string, Counter> {
  const counters = new Map<string, Counter>();
  for (const name of names) {
    for (const { 1: dash, 2: digits = "", index } of name.matchAll(numberPattern)) {
      const prefix = name.slice(0, index);
      const counter = counters.get(prefix) ?? { hasBare: false, hasDashedZero: false, greatestDashed: 0n };
      const value = BigInt(digits);
      if (!dash) counter.hasBare = true;
      else if (value === 0n) counter.hasDashedZero = true;
      else if (value > counter.greatestDashed) counter.greatestDashed = value;
      counters.set(prefix, counter);
    }
  }
  return counters;
}

/** In "shot-2" the dash only sets the number apart. It is a minus sign in "-2" and "shot_-2", or beside "shot0". */
function isSigned(prefix: string, { hasBare, hasDashedZero }: Counter): boolean {
  return !hasDashedZero && (hasBare || /(^|[_.-])$/.test(prefix));
}

/** The collator knows no minus sign, so a counter that starts below zero is moved up to start at zero. */
function withoutNegatives(name: string, counters: ReadonlyMap<string, Counter>): string {
  return name.replace(numberPattern, (text: string, _dash: string, _digits: string, index: number) => {
    const prefix = name.slice(0, index);
    const counter = counters.get(prefix);
    return counter && isSigned(prefix, counter) ? `${BigInt(text) + counter.greatestDashed}` : text;
  });
}

/** Sorts the names of one folder: numbers as numbers, and letter case and extensions aside. */
export function sortNames(names: readonly string[]): string[] {
  const stemOf = (name: string): string => withoutExtension(name).normalize().toLowerCase();
  const counters = countersIn(names.map(stemOf));
  // The first sort is by character codes, and settles the order of names that the collator finds equal.
  const keyed = names.toSorted().map((name) => ({ name, key: withoutNegatives(stemOf(name), counters) }));
  return keyed.sort((a, b) => collator.compare(a.key, b.key)).map(({ name }) => name);
}

function groupBy(paths: readonly string[], keyOf: (path: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    const group = groups.get(keyOf(path)) ?? [];
    group.push(path);
    groups.set(keyOf(path), group);
  }
  return groups;
}

/** Sorts files by folder, and then by name. */
export function sortPaths(paths: readonly string[]): string[] {
  const byFolder = groupBy(paths, dirname);
  return sortNames([...byFolder.keys()]).flatMap((folder) => {
    const byName = groupBy(byFolder.get(folder) ?? [], basename);
    return sortNames([...byName.keys()]).flatMap((name) => byName.get(name) ?? []);
  });
}
