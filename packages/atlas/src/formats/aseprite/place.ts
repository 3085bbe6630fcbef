// Tags and slices count a sprite's frames, but an export can leave frames out, repeat them, or hold several sprites.
// This works out which frame each entry shows.
import { warnOnce } from "@scrollreel/core/internal";
import { excerpt, limitComparisons, refuse } from "../../refuse.js";
import type { JsonObject } from "../../syntax/json.js";
import { restartsCounter, tracksByCounter, tracksByTagLength } from "./by-counter.js";
import { tracksByTagName } from "./by-tag-name.js";
import { counterBase, firstCounter, hasDefaultNames, lastCounter, runsOf, type Run } from "./runs.js";
import { breaksOrder, holdsFrame, lastTaggedFrame, splitTags, type Tag } from "./tags.js";
import type { AsepriteTrack } from "./track.js";

/** "by position" means that entry i shows frame i. "unknown" means that the file cannot tell. */
type Placement = AsepriteTrack[] | "by position" | "likely by position" | "unknown";

export function isFromAseprite(meta: JsonObject): boolean {
  const app = `${meta.app}`.toLowerCase();
  return app.includes("aseprite") || app.includes("libresprite");
}

/** From mid-2019 to early 2022, Aseprite moved tags to make up for the empty frames that it left out. */
function movesTags(meta: JsonObject): boolean {
  const patch = Number(/^1\.2\.(\d+)/.exec(`${meta.version}`)?.[1]);
  const beta = Number(/^1\.3-beta(\d+)/.exec(`${meta.version}`)?.[1]);
  return (patch >= 14 && patch <= 34) || beta <= 14;
}

/** Whether the entries that are named for tags stand just where those tags point. */
function agreesWithPositions(tracks: readonly AsepriteTrack[], count: number): boolean {
  const entries = tracks.flatMap((track) => track.entries);
  const named = new Set(entries.map(({ index }) => index));
  const namedTags = [...new Set(entries.flatMap(({ tag }) => tag ?? []))];
  const unnamed = Array.from({ length: count }, (_, index) => index).filter((index) => !named.has(index));
  return (
    entries.every(({ index, frame }) => index === frame) &&
    !unnamed.some((index) => namedTags.some((tag) => holdsFrame(tag, index)))
  );
}

function placeOneRun(run: Run, tags: readonly Tag[], tagsFit: boolean, meta: JsonObject): Placement {
  const count = run.entries.length;
  const hasGaps = lastCounter(run) - firstCounter(run) >= count;
  // Without a counter that surely starts from 0, nothing says which frames are missing.
  const countsFrames = run.parts !== undefined || (run.isCounted && firstCounter(run) === 0);
  if (!countsFrames) return tagsFit && !hasGaps ? "by position" : "unknown";

  const isLayer = run.parts?.layer !== undefined;
  if (tagsFit && movesTags(meta) && !isLayer) return "by position";
  // A range of frames is counted from 0 too, wherever in the sprite it starts.
  const mayBeRange = lastCounter(run) < count && !isLayer && tags.some(({ from }) => from >= count);
  return mayBeRange ? "unknown" : (tracksByCounter([run], tags) ?? "unknown");
}

function placeSeveralRuns(runs: readonly Run[], tags: readonly Tag[], tagsFit: boolean): Placement {
  const split = restartsCounter(runs) ? tracksByTagLength(runs, tags) : undefined;
  if (split) return split;
  // Tags that reach past every run, and yet not past the file, were counted through it by a tool or by hand.
  if (tagsFit && runs.every((run) => lastTaggedFrame(tags) > lastCounter(run))) return "by position";
  // Default names show where a sprite ends, so these are one sprite's tags, with frames missing.
  if (hasDefaultNames(runs) && restartsCounter(runs) && runs.length === tags.length) return "unknown";
  const tracks = tracksByCounter(runs, tags);
  if (tracks) return tracks;
  // Names in a format of the user's may change for other reasons than a new sprite.
  const mayBeOneSprite = !hasDefaultNames(runs) && splitTags(tags, breaksOrder).length === 1;
  if (!tagsFit || !mayBeOneSprite) return "unknown";
  const base = counterBase(runs);
  const startsAfresh = runs.slice(1).some((run) => run.isCounted && firstCounter(run) === base);
  return startsAfresh ? "likely by position" : "by position";
}

function place(runs: readonly Run[], count: number, tags: readonly Tag[], meta: JsonObject): Placement {
  const tagsFit = lastTaggedFrame(tags) < count;
  // Other programs write this format with names of their own, and tags that count entries.
  if (!isFromAseprite(meta) && tagsFit && !hasDefaultNames(runs)) return "by position";
  const tracks = tracksByTagName(runs, tags);
  if (tracks.length) {
    // Names in a format of the user's can hold a tag's by chance, so positions are trusted where the two agree.
    const isPlain = tagsFit && !hasDefaultNames(runs) && agreesWithPositions(tracks, count);
    return isPlain ? "by position" : tracks;
  }
  const [first, second] = runs;
  return first && !second ? placeOneRun(first, tags, tagsFit, meta) : placeSeveralRuns(runs, tags, tagsFit);
}

/** A tag that ends after the last entry of its sprite, where no name holds a tag's to say where the entries start. */
function findCutTag(tracks: readonly AsepriteTrack[]): Tag | undefined {
  if (tracks.some(({ entries }) => entries.some(({ tag }) => tag))) return undefined;
  // The layers of a sprite share one list of tags.
  const lastFrames = new Map<readonly Tag[], number>();
  for (const { tags, entries } of tracks) {
    lastFrames.set(tags, Math.max(lastFrames.get(tags) ?? 0, entries.at(-1)?.frame ?? 0));
  }
  return [...lastFrames].flatMap(([tags, lastFrame]) => tags.filter(({ to }) => to > lastFrame))[0];
}

/** A range of frames is counted from 0 wherever it starts, so it looks just like a sprite that ends in empty frames. */
function warnOfRange(tracks: readonly AsepriteTrack[], url: string): void {
  const tag = findCutTag(tracks);
  if (!tag) return;
  warnOnce(
    `in ${excerpt(url, 200)}, the tag "${excerpt(tag.name)}" ends after the last exported frame. If the export had a ` +
      "--frame-range that does not start at 0, its clips play the wrong frames. Export it with --split-tags instead.",
  );
}

function warnOfSprites(url: string): void {
  warnOnce(
    `the tags in ${excerpt(url, 200)} are read as one sprite's. If its sheet holds several, its clips play the wrong ` +
      "frames. Export it with --split-tags and the default --filename-format instead.",
  );
}

/** Sorts a file's entries, given by their names, into tracks. It throws where Aseprite wrote too little to tell. */
export function tracksOf(
  names: readonly string[],
  tags: readonly Tag[],
  meta: JsonObject,
  url: string,
): AsepriteTrack[] {
  limitComparisons(names.length * tags.length, url);
  const runs = runsOf(names, tags);
  // Names take longer to compare than numbers.
  limitComparisons(runs.length * tags.length * 10, url);
  const placement = place(runs, names.length, tags, meta);
  if (Array.isArray(placement)) {
    if (process.env.NODE_ENV !== "production") warnOfRange(placement, url);
    return placement;
  }
  if (process.env.NODE_ENV !== "production" && placement === "likely by position") warnOfSprites(url);
  if (placement === "unknown" && tags.length && isFromAseprite(meta)) {
    refuse(
      url,
      "its tags count frames that cannot be matched to its entries, as after --frame-range, --tag or --ignore-empty " +
        "with a --filename-format of your own, or with several sprites on a sheet. Export it with --split-tags and " +
        "the default --filename-format (Split Tags and Item Filename in the dialog).",
    );
  }
  return [{ label: "", tags, entries: names.map((_, index) => ({ index, frame: index })) }];
}
