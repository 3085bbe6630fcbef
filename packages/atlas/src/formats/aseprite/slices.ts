import type { Slice, SliceKey } from "../../model.js";
import { limitComparisons } from "../../refuse.js";
import { fieldsOf, listOf, numberOf } from "../../syntax/json.js";
import { insetsAround, pointOf, rectOf } from "../page.js";
import type { Entry, AsepriteTrack } from "./track.js";

function readKey(value: unknown): SliceKey {
  const { frame, bounds: box, center, pivot } = fieldsOf(value);
  const bounds = rectOf(box);
  const borders = center ? insetsAround(rectOf(center), bounds.width, bounds.height) : undefined;
  return { frame: numberOf(frame) ?? 0, bounds, borders, pivot: pointOf(pivot) };
}

const hidden = { bounds: { x: 0, y: 0, width: 0, height: 0 } };

/** Keys that count the file's entries, from keys that count the sprite's frames. */
function keysByEntry(keys: readonly SliceKey[], entries: readonly Entry[]): SliceKey[] {
  const moved: SliceKey[] = [];
  let holding: SliceKey | undefined;
  for (const { index, frame } of entries) {
    const key = keys.findLast((each) => each.frame <= frame);
    if (key !== holding) moved.push({ ...(key ?? hidden), frame: index });
    holding = key;
  }
  return moved;
}

export function readSlices(slices: unknown, tracks: readonly AsepriteTrack[], url: string): Slice[] {
  const entries = tracks.flatMap((track) => track.entries).sort((a, b) => a.index - b.index);
  const isByPosition = entries.every(({ index, frame }) => index === frame);
  if (!isByPosition) {
    const keyCount = listOf(slices).flatMap((slice) => listOf(fieldsOf(slice).keys)).length;
    // Each slice can come to have a key for every entry, which takes memory as well as time.
    limitComparisons(entries.length * (keyCount + 100 * listOf(slices).length), url);
  }
  return listOf(slices).map((slice) => {
    const { name, keys, data } = fieldsOf(slice);
    const own = listOf(keys).map(readKey);
    own.sort((a, b) => a.frame - b.frame);
    return {
      name: `${name ?? ""}`.normalize(),
      keys: isByPosition ? own : keysByEntry(own, entries),
      data: typeof data === "string" ? data : undefined,
    };
  });
}
