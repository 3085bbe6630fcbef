import type { Clip } from "../../model.js";
import { limitClipEntries } from "../../refuse.js";
import { holdsFrame, holdsTag, type Tag } from "./tags.js";

/** One exported picture. */
export interface Entry {
  /** Its place in the file. */
  index: number;
  /** The frame of its sprite that it shows, from 0. */
  frame: number;
  /** The tag that its name gives, if any. */
  tag?: Tag;
}

/** The entries of one sprite, or of one of its layers, and that sprite's tags. */
export interface AsepriteTrack {
  /** Tells its clips from those of other tracks, as in "knight (sword)". */
  label: string;
  tags: readonly Tag[];
  entries: Entry[];
}

/** The first entry for each frame, in frame order. */
function onePerFrame(entries: readonly Entry[]): Entry[] {
  const byFrame = new Map([...entries].reverse().map((entry) => [entry.frame, entry]));
  return [...byFrame.values()].sort((a, b) => a.frame - b.frame);
}

function entriesOf(tag: Tag, { entries }: AsepriteTrack): Entry[] {
  const inRange = entries.filter(({ frame }) => holdsFrame(tag, frame));
  const isNamedForTags = entries.some((entry) => entry.tag);
  if (!isNamedForTags) return inRange;

  const own = entries.filter((entry) => entry.tag === tag);
  if (own.length) {
    // A frame under several tags may be named for the innermost.
    const isNested = (other?: Tag): boolean => other !== undefined && holdsTag(tag, other) && !holdsTag(other, tag);
    return onePerFrame([...own, ...inRange.filter((entry) => isNested(entry.tag))]);
  }
  // A tag that was not exported itself plays only if others brought all of it along.
  const borrowed = onePerFrame(inRange);
  const isWhole = borrowed.length > tag.to - tag.from || inRange.some((entry) => entry.tag && holdsTag(entry.tag, tag));
  return isWhole ? borrowed : [];
}

/** A clip for each tag that has entries. Where tracks share a name, the first has it, and each has "label/name" too. */
export function clipsOf(tracks: readonly AsepriteTrack[], url: string): Clip[] {
  const found: { label: string; clip: Clip }[] = [];
  const firstLabels = new Map<string, string>();
  const sharedNames = new Set<string>();
  let total = 0;
  for (const track of tracks) {
    for (const tag of track.tags) {
      const frames = entriesOf(tag, track).map(({ index }) => index);
      if (!frames.length) continue;
      total += frames.length;
      limitClipEntries(total, url);
      const { name, direction, repeat } = tag;
      found.push({ label: track.label, clip: { name, frames, direction, repeat } });
      if (!firstLabels.has(name)) firstLabels.set(name, track.label);
      if (firstLabels.get(name) !== track.label) sharedNames.add(name);
    }
  }
  const plain = found.filter(({ label, clip }) => firstLabels.get(clip.name) === label);
  const shared = found.filter(({ clip }) => sharedNames.has(clip.name));
  return [
    ...plain.map(({ clip }) => clip),
    ...shared.map(({ label, clip }) => ({ ...clip, name: `${label}/${clip.name}` })),
  ];
}
