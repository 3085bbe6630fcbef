import type { Clip } from "./model.js";

/** A frame's name, taken apart: "walk_07.png" is number 7 of "walk". */
export interface NameParts {
  stem: string;
  /** -1 if the name has none. */
  number: number;
}

const extension = /(@\d(\.\d+)?x)?\.(png|jpe?g|webp|avif|gif|bmp|tga|tiff?|psd|svg|ase(prite)?)$/i;

function split(name: string): NameParts {
  const bare = name.normalize().replace(extension, "");
  // Walked by hand: a pattern anchored at the end takes quadratic time on a long name.
  const back = (from: number, over: RegExp): number => {
    while (from && over.test(bare[from - 1]!)) from--;
    return from;
  };
  const end = bare.length - +bare.endsWith(")");
  const start = back(end, /\d/);
  if (start === end) return { stem: bare, number: -1 };
  return { stem: bare.slice(0, back(start, /[\s_\-./\\(#]/)), number: +bare.slice(start, end) };
}

/**
 * Takes names apart. Adobe appends four digits to a name that may itself end in one, so "instance 10000" is number 0
 * of "instance 1". Edited files lose the mark of their exporter, so counters that all start afresh are a sign of it too.
 */
export function splitNames(names: readonly string[], adobe = false): NameParts[] {
  if (names.every((name) => /^\d{4}$/.test(name.slice(-4)))) {
    const parts = names.map((name) => ({ stem: name.slice(0, -4).normalize(), number: +name.slice(-4) }));
    const started = new Set(parts.filter(({ number }) => !number).map(({ stem }) => stem));
    const afresh = parts.every(({ stem }) => started.has(stem) && !/(^|\D)0+$/.test(stem.slice(-20)));
    if (adobe || afresh) {
      return parts.map((part, index) => (/\d/.test(part.stem.slice(-1)) ? part : split(names[index]!)));
    }
  }
  return names.map(split);
}

/** Positions in `names`, in natural order: letter case is ignored, and digit runs compare as numbers. */
export function naturalOrder(names: readonly NameParts[]): number[] {
  const { compare } = new Intl.Collator("en", { numeric: true, sensitivity: "accent" });
  return [...names.keys()].sort((a, b) => {
    const [first, second] = [names[a]!, names[b]!];
    return (first.stem === second.stem ? 0 : compare(first.stem, second.stem)) || first.number - second.number;
  });
}

/** One clip for each stem, in numeric order. Frames named by a number alone make no clip. */
export function clipsFromNames(names: readonly NameParts[]): Clip[] {
  const groups = new Map<string, number[]>();
  names.forEach(({ stem }, index) => {
    if (stem && !groups.get(stem)?.push(index)) groups.set(stem, [index]);
  });
  return [...groups].map(([name, frames]) => ({
    name,
    frames: frames.sort((a, b) => names[a]!.number - names[b]!.number),
    direction: "forward",
  }));
}
