import type { LocatedPage } from "./formats/page.js";
import type { AtlasFrame, Clip } from "./model.js";
import { excerpt, limitClipEntries, refuse } from "./refuse.js";
import { fieldsOf, listOf } from "./syntax/json.js";

/** Makes a function that finds a frame's place in play order, by its name or by its place in the files. */
function frameFinder(written: readonly AtlasFrame[], played: readonly AtlasFrame[]) {
  const byName = new Map<string, number>();
  const byFrame = new Map<AtlasFrame | undefined, number>();
  for (const [place, frame] of played.entries()) {
    const name = frame.name.normalize();
    if (!byName.has(name)) byName.set(name, place);
    byFrame.set(frame, place);
  }
  return (which: unknown): number | undefined =>
    typeof which === "number" ? byFrame.get(written[which]) : byName.get(`${which}`.normalize());
}

/** Each page of a multipack lists either the whole animation or its own share of it. */
function merge(known: readonly number[], listed: readonly number[]): readonly number[] {
  const all = new Set([...known, ...listed]);
  if (all.size === new Set(known).size) return known;
  if (all.size === new Set(listed).size) return listed;
  return [...all].sort((a, b) => a - b);
}

/** Clips from every page's `animations`. `written` and `played` are the same frames, in the files' and in play order. */
export function animationClips(
  pages: readonly LocatedPage[],
  written: readonly AtlasFrame[],
  played: readonly AtlasFrame[],
): Clip[] {
  const findFrame = frameFinder(written, played);
  const clips = new Map<string, readonly number[]>();
  let entries = 0;
  for (const { animations, url } of pages) {
    for (const [name, list] of Object.entries(fieldsOf(animations))) {
      entries += listOf(list).length;
      limitClipEntries(entries, url);
      const missing = (frame: unknown): never =>
        refuse(url, `animation "${excerpt(name)}" lists "${excerpt(`${frame}`)}", which is not one of its frames.`);
      const listed = listOf(list).map((frame) => findFrame(frame) ?? missing(frame));
      if (listed.length) clips.set(name, merge(clips.get(name) ?? [], listed));
    }
  }
  return Array.from(clips, ([name, frames]) => ({ name: name.normalize(), frames, direction: "forward" }));
}
