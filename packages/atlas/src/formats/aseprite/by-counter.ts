// Places entries whose names hold no tag: each run is a whole sprite or layer, and its counters are frame numbers.
import { mentions } from "./by-tag-name.js";
import { counterBase, lastCounter, type Run } from "./runs.js";
import { breaksOrder, lastTaggedFrame, splitTags, type Tag } from "./tags.js";
import type { AsepriteTrack } from "./track.js";

/** The runs of one sprite: one, or one for each layer. */
interface Sprite {
  title: string;
  runs: Run[];
  lastFrame: number;
}

function spritesOf(runs: readonly Run[], base: number): Sprite[] {
  const sprites: Sprite[] = [];
  for (const run of runs) {
    const title = run.parts?.title ?? run.stem;
    let sprite = sprites.at(-1);
    if (sprite?.title !== title || run.parts?.layer === undefined) {
      sprite = { title, runs: [], lastFrame: 0 };
      sprites.push(sprite);
    }
    sprite.runs.push(run);
    sprite.lastFrame = Math.max(sprite.lastFrame, lastCounter(run) - base);
  }
  return sprites;
}

/** The tags of each sprite, or nothing if the file does not tell. They are all in one list, sprite after sprite. */
function shareTags(
  sprites: readonly Sprite[],
  tags: readonly Tag[],
): Map<Sprite, readonly Tag[] | undefined> | undefined {
  const pair = (owners: readonly Sprite[], groups: readonly (readonly Tag[])[]) =>
    new Map(owners.map((sprite, index) => [sprite, groups[index]]));
  if (sprites.length === 1) return pair(sprites, [tags]);

  const byTitle = sprites.map(({ title }) => tags.filter(({ name }) => mentions(name, title)));
  const titled = byTitle.flat();
  if (titled.length === tags.length && new Set(titled).size === tags.length) return pair(sprites, byTitle);

  const byOrder = splitTags(tags, breaksOrder);
  if (byOrder.length === sprites.length) return pair(sprites, byOrder);
  const longEnough = sprites.filter(({ lastFrame }) => tags.some(({ to }) => to <= lastFrame));
  if (byOrder.length === longEnough.length) return pair(longEnough, byOrder);

  // Tags that start on one frame could be one sprite's. They are not, if each sprite's tags then end where it does.
  const byStart = splitTags(tags, (previous, tag) => tag.from <= previous.from);
  const endsAlike = byStart.every((group, index) => lastTaggedFrame(group) === longEnough[index]?.lastFrame);
  return byStart.length === longEnough.length && endsAlike ? pair(longEnough, byStart) : undefined;
}

/** Gives nothing if the file does not tell which sprite each tag belongs to. */
export function tracksByCounter(runs: readonly Run[], tags: readonly Tag[]): AsepriteTrack[] | undefined {
  const base = counterBase(runs);
  const sprites = spritesOf(runs, base);
  const shares = shareTags(sprites, tags);
  if (!shares) return undefined;
  return sprites.flatMap((sprite) =>
    sprite.runs.map((run) => ({
      label: run.stem,
      tags: shares.get(sprite) ?? [],
      entries: run.entries.map(({ index, counter }) => ({ index, frame: counter - base })),
    })),
  );
}

/** Whether one sprite's counter starts afresh, as it does with each tag after `--split-tags`. */
export function restartsCounter(runs: readonly Run[]): boolean {
  return runs.some((run, index) => run.isCounted && run.stem === runs[index - 1]?.stem);
}

/** Gives each tag a run, in order. Gives nothing unless every run is just as long as its tag. */
export function tracksByTagLength(runs: readonly Run[], tags: readonly Tag[]): AsepriteTrack[] | undefined {
  if (runs.length !== tags.length) return undefined;
  const tracks: AsepriteTrack[] = [];
  for (const [place, tag] of tags.entries()) {
    const run = runs[place];
    if (run?.entries.length !== tag.to - tag.from + 1) return undefined;
    const entries = run.entries.map(({ index }, step) => ({ index, frame: tag.from + step }));
    tracks.push({ label: run.stem, tags: [tag], entries });
  }
  return tracks;
}
