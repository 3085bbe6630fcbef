import { basename, dirname } from "node:path";
import { withoutExtension } from "./names.js";

// A fixed locale, so that the order is the same on every machine.
const collator = new Intl.Collator("en", { numeric: true, sensitivity: "accent" });

/** A counter that is printed with its sign, as in "shot+001", sorts as it would without. */
const plusSign = /(?<!\d)\+(?=\d)/g;

/** The least and greatest of the numbers that follow one prefix, across all the names. */
interface Counter {
  least: bigint;
  greatest: bigint;
}

function countersIn(names: readonly string[]): Map<string, Counter> {
  const counters = new Map<string, Counter>();
  for (const name of names) {
    for (const match of name.matchAll(/\d+/g)) {
      const prefix = name.slice(0, match.index);
      const value = BigInt(match[0]);
      const counter = counters.get(prefix) ?? { least: value, greatest: value };
      if (value < counter.least) counter.least = value;
      if (value > counter.greatest) counter.greatest = value;
      counters.set(prefix, counter);
    }
  }
  return counters;
}

/**
 * How far below zero the numbers after a prefix go. In "shot-2" the dash only sets the number apart. It is a minus
 * sign in "-2" and "shot_-2", or beside "shot0", unless there is a "-0" too.
 */
function depthBelowZero(prefix: string, counters: ReadonlyMap<string, Counter>): bigint {
  const dashed = counters.get(`${prefix}-`);
  if (!dashed || dashed.least === 0n) return 0n;
  return counters.has(prefix) || /(^|[_.-])$/.test(prefix) ? dashed.greatest : 0n;
}

/** The collator knows no minus sign, so a counter that starts below zero is moved up to start at zero. */
function withoutNegatives(name: string, counters: ReadonlyMap<string, Counter>): string {
  return name.replace(/(-?)(\d+)/g, (_: string, dash: string, digits: string, index: number) => {
    const prefix = name.slice(0, index);
    const depth = depthBelowZero(prefix, counters);
    if (dash && depth > 0n) return `${depth - BigInt(digits)}`;
    return `${dash}${BigInt(digits) + depthBelowZero(prefix + dash, counters)}`;
  });
}

/** Sorts the names of one folder: numbers as numbers, and letter case and extensions aside. */
export function sortNames(names: readonly string[]): string[] {
  const stemOf = (name: string): string => withoutExtension(name).normalize().toLowerCase().replace(plusSign, "");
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
