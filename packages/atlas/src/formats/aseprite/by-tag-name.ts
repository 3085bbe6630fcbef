// Places entries whose names hold a tag's name: after `--tag` or `--split-tags`, or with `{tag}` in the name format.
import { counterBase, firstCounter, lastCounter, type Run } from "./runs.js";
import { breaksOrder, holdsFrame, splitTags, type Tag } from "./tags.js";
import type { AsepriteTrack } from "./track.js";

const wordCharacter = /[\p{L}\p{N}]/u;

/** Whether a text holds a name as a whole word, or as several. */
export function mentions(text: string, name: string): boolean {
  const isEdge = (at: number): boolean => !wordCharacter.test(text.charAt(at));
  const starts = [text.indexOf(name), text.lastIndexOf(name)];
  return name !== "" && starts.some((start) => start >= 0 && isEdge(start - 1) && isEdge(start + name.length));
}

/** What to add to a run's counters to get frames of this tag. They count from the tag's start, or from the sprite's. */
function offsetWithin(run: Run, tag: Tag, base: number): number | undefined {
  if (run.parts || !run.isCounted) return tag.from;
  const fits = (offset: number): boolean =>
    holdsFrame(tag, firstCounter(run) + offset) && holdsFrame(tag, lastCounter(run) + offset);
  // Counters from 0 look like counters from 1 where the first frame was empty.
  return [tag.from - base, -base, 0].find(fits);
}

/** The tags that a run may be named for. There are several if they share a name. */
function candidatesFor(run: Run, tags: readonly Tag[], base: number): Tag[] {
  if (run.parts) {
    const { title, tag: named } = run.parts;
    if (named === undefined) return [];
    // A title can have a " #" of its own, before the one that marks the tag.
    const exact = tags.filter(({ name }) => name === named || named.endsWith(` #${name}`));
    // `--tagname-format` can add the title to a tag's name.
    return exact.length ? exact : tags.filter(({ name }) => mentions(name, named) && mentions(name, title));
  }
  const mentioned = tags.filter((tag) => mentions(run.stem, tag.name) && offsetWithin(run, tag, base) !== undefined);
  // "walk" is mentioned wherever "walk_left" is. Of the names that are left, a tag that points at the run comes first.
  const longestFirst = [...mentioned].sort((a, b) => b.name.length - a.name.length);
  const [longest] = longestFirst;
  const rivals = longestFirst.filter((tag) => tag === longest || !longest?.name.includes(tag.name));
  const likeliest = rivals.find((tag) => holdsFrame(tag, run.entries[0]?.index ?? -1)) ?? longest;
  return mentioned.filter(({ name }) => name === likeliest?.name);
}

/** A run's name less its tag, which leaves the sprite and the layer. */
function labelOf(run: Run, tag: Tag): string {
  const mark = ` #${tag.name}`;
  if (run.parts) return run.stem.slice(0, run.stem.endsWith(mark) ? -mark.length : run.stem.indexOf(" #"));
  const words = run.stem.replace(tag.name, " ").split(/[\s_\-:#/]+/);
  return words.filter(Boolean).join(" ");
}

/** Gives no tracks if no name holds a tag's. */
export function tracksByTagName(runs: readonly Run[], tags: readonly Tag[]): AsepriteTrack[] {
  const base = counterBase(runs);
  const spriteTags = splitTags(tags, breaksOrder);
  const tracks = new Map<string, AsepriteTrack>();
  const uses = new Map<string, number>();
  for (const run of runs) {
    const candidates = candidatesFor(run, tags, base);
    // Within a layer, tags of one name are exported in the order that they are listed.
    const useKey = `${run.parts?.layer} ${candidates[0]?.name}`;
    const used = uses.get(useKey) ?? 0;
    uses.set(useKey, used + 1);
    const tag = candidates[used % candidates.length];
    if (!tag) continue;

    const label = labelOf(run, tag);
    const sprite = spriteTags.findIndex((group) => group.includes(tag));
    const trackKey = `${sprite} ${label}`;
    const track = tracks.get(trackKey) ?? { label, tags: spriteTags[sprite] ?? [], entries: [] };
    tracks.set(trackKey, track);
    const offset = offsetWithin(run, tag, base) ?? 0;
    for (const { index, counter } of run.entries) track.entries.push({ index, frame: counter + offset, tag });
  }
  return withoutForeignTags([...tracks.values()]);
}

/** The list of tags does not always show where one sprite's end, but a tag named in other tracks only is theirs. */
function withoutForeignTags(tracks: readonly AsepriteTrack[]): AsepriteTrack[] {
  const namedIn = (track: AsepriteTrack): Set<Tag | undefined> => new Set(track.entries.map(({ tag }) => tag));
  const named = new Set(tracks.flatMap((track) => [...namedIn(track)]));
  return tracks.map((track) => {
    const own = namedIn(track);
    return { ...track, tags: track.tags.filter((tag) => own.has(tag) || !named.has(tag)) };
  });
}
