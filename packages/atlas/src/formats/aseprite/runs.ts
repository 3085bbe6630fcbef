// Aseprite exports one run of entries for each sprite, layer and tag that it is asked for. Only their names tell where
// one run ends, and which frames were left out. By default a name is "title (layer) #tag 3.aseprite". That
// of a sprite that was never saved ends at the dot.
import { splitCounters } from "./counters.js";
import type { Tag } from "./tags.js";

export interface Run {
  /** Its entries' name, less the counter. */
  stem: string;
  /** The parts of a name in the default format. A name in a format of the user's has none. */
  parts?: { title: string; layer?: string; tag?: string };
  /** Whether its names have counters. In a run without, the entries are counted from 0. */
  isCounted: boolean;
  /** `index` is the place in the file. `counter` skips the empty frames that were left out. */
  entries: { index: number; counter: number }[];
}

type ParsedName = Pick<Run, "stem" | "parts"> & { counter?: number };

function parseStem(stem: string): Run["parts"] {
  const mark = stem.indexOf(" #");
  const head = mark < 0 ? stem : stem.slice(0, mark);
  const tag = mark < 0 ? undefined : stem.slice(mark + 2);
  const bracket = head.endsWith(")") ? head.lastIndexOf(" (") : -1;
  return bracket < 0
    ? { title: head, tag }
    : { title: head.slice(0, bracket), layer: head.slice(bracket + 2, -1), tag };
}

/**
 * Gives nothing for a name in a format of the user's. `stillTags` names the tags of one frame. Their entries have no
 * counter, though the name may end in a number.
 */
function parseDefaultName(name: string, stillTags: ReadonlySet<string | undefined>): ParsedName | undefined {
  const bare = name.normalize().replace(/\.(ase(prite)?)?$/i, "");
  const counted = / (\d{1,9})$/.exec(bare);
  const isDefault = bare !== name.normalize() && (counted !== null || !/\d$/.test(bare) || bare.includes(" #"));
  if (!isDefault) return undefined;
  if (!counted || stillTags.has(parseStem(bare)?.tag)) return { stem: bare, parts: parseStem(bare) };
  const stem = bare.slice(0, counted.index);
  return { stem, parts: parseStem(stem), counter: Number(counted[1]) };
}

export function lastCounter(run: Run): number {
  return run.entries.at(-1)?.counter ?? -1;
}

export function firstCounter(run: Run): number {
  return run.entries[0]?.counter ?? 0;
}

function continues(run: Run, { stem, counter }: ParsedName): boolean {
  if (run.stem !== stem) return false;
  return counter === undefined ? !run.isCounted : run.isCounted && counter > lastCounter(run);
}

export function runsOf(names: readonly string[], tags: readonly Tag[]): Run[] {
  const stillTags = new Set(tags.filter(({ from, to }) => from === to).map(({ name }) => name));
  const runs: Run[] = [];
  for (const [index, { name, ...custom }] of splitCounters(names, tags).entries()) {
    const parsed: ParsedName = parseDefaultName(name, stillTags) ?? custom;
    let run = runs.at(-1);
    if (!run || !continues(run, parsed)) {
      run = { stem: parsed.stem, parts: parsed.parts, isCounted: parsed.counter !== undefined, entries: [] };
      runs.push(run);
    }
    run.entries.push({ index, counter: parsed.counter ?? run.entries.length });
  }
  return runs;
}

export function hasDefaultNames(runs: readonly Run[]): boolean {
  return runs.some((run) => run.parts);
}

/** What the counters start from: 0, or 1 where a format of the user's may have said `{frame1}`. */
export function counterBase(runs: readonly Run[]): number {
  return hasDefaultNames(runs) || runs.some((run) => run.isCounted && firstCounter(run) === 0) ? 0 : 1;
}

/**
 * Tools that rewrite JSON often sort its keys, which puts frame 10 before frame 2. This puts each stretch of default
 * names back in the order of its counters, unless one repeats, as it does where a second run starts.
 */
export function inTimelineOrder<Frame extends { name?: string }>(frames: readonly Frame[]): Frame[] {
  const stretches: { stem?: string; members: { frame: Frame; counter: number }[] }[] = [];
  for (const frame of frames) {
    const [, stem, counter = "0"] = /^(.*) (\d{1,9})\.(ase(prite)?)?$/is.exec(frame.name ?? "") ?? [];
    const member = { frame, counter: Number(counter) };
    const last = stretches.at(-1);
    if (last && last.stem === stem) last.members.push(member);
    else stretches.push({ stem, members: [member] });
  }
  return stretches.flatMap(({ members }) => {
    const isOneRun = new Set(members.map(({ counter }) => counter)).size === members.length;
    const ordered = isOneRun ? [...members].sort((a, b) => a.counter - b.counter) : members;
    return ordered.map(({ frame }) => frame);
  });
}
