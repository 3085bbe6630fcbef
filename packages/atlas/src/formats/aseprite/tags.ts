import type { Direction } from "@scrollreel/core";
import { fieldsOf, listOf, numberOf } from "../../syntax/json.js";

/** An entry of `frameTags`. It counts the frames of its sprite, whichever of them were exported. */
export interface Tag {
  name: string;
  /** Its first and last frame, from 0. */
  from: number;
  to: number;
  direction: Direction;
  repeat?: number;
}

export function readTags(frameTags: unknown): Tag[] {
  return listOf(frameTags).map((entry) => {
    const { name, from, to, direction = "forward", repeat } = fieldsOf(entry);
    const first = numberOf(from) ?? 0;
    return {
      name: `${name ?? ""}`.normalize(),
      from: first,
      to: numberOf(to) ?? first,
      // The final check refuses a direction that is none of ours.
      direction: `${direction}`.toLowerCase().replace("_", "-") as Direction,
      repeat: numberOf(repeat) || undefined,
    };
  });
}

export function holdsFrame(tag: Tag, frame: number): boolean {
  return frame >= tag.from && frame <= tag.to;
}

export function holdsTag(outer: Tag, inner: Tag): boolean {
  return holdsFrame(outer, inner.from) && holdsFrame(outer, inner.to);
}

export function lastTaggedFrame(tags: readonly Tag[]): number {
  return tags.reduce((last, tag) => Math.max(last, tag.to), -1);
}

/** A sprite's tags are listed by their first frame, and the longer first. A tag out of that order is another sprite's. */
export function breaksOrder(previous: Tag, tag: Tag): boolean {
  return tag.from < previous.from || (tag.from === previous.from && tag.to > previous.to);
}

/** Cuts the list before each tag that `startsGroup` picks. */
export function splitTags(tags: readonly Tag[], startsGroup: (previous: Tag, tag: Tag) => boolean): Tag[][] {
  const groups: Tag[][] = [];
  for (const tag of tags) {
    const group = groups.at(-1);
    const previous = group?.at(-1);
    if (group && previous && !startsGroup(previous, tag)) group.push(tag);
    else groups.push([tag]);
  }
  return groups;
}
