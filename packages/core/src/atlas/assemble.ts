import { checkFrames, checkPlayable } from "./check.js";
import type { Page } from "./formats/page.js";
import type { Atlas, AtlasFrame, Clip, Sheet } from "./model.js";
import { clipsFromNames, naturalOrder, splitNames } from "./names.js";
import type { DraftFrame } from "./options.js";
import { excerpt, limitClipEntries, refuse } from "./refuse.js";
import { resolveUrl } from "./resolve-url.js";
import { fieldsOf, listOf } from "./syntax/json.js";

export interface LocatedPage extends Page {
  url: string;
}

function sheetsOf({ sheets, url }: LocatedPage): Sheet[] {
  // Exporters name the two files alike, so that is the guess where the data names no image.
  const twin = url.split(/[?#]/, 1)[0]!.replace(/(\.\w{1,8})?$/, ".png");
  return (sheets?.length ? sheets : [""]).map((entry) => {
    const sheet = typeof entry === "string" ? { url: entry } : entry;
    // A path on the artist's own disk cannot be fetched, but the image usually travels beside its data.
    const name = sheet.url?.replace(/^([a-z]:[\\/]|file:|\/Users\/)(.*[\\/])?/i, "");
    const variants = sheet.variants?.map((variant) => ({ ...variant, url: resolveUrl(variant.url, url) }));
    return { ...sheet, ...(variants && { variants }), url: name ? resolveUrl(name, url) : twin };
  });
}

function complete(draft: DraftFrame | undefined, index: number): AtlasFrame {
  const { name = index, sheet = 0, rotated = false, offsetX = 0, offsetY = 0, ...rest } = { ...draft! };
  const { sourceWidth = rest.width + offsetX, sourceHeight = rest.height + offsetY } = rest;
  return { ...rest, name: `${name}`, sheet, rotated, offsetX, offsetY, sourceWidth, sourceHeight };
}

/** Clips from every page's `animations`. `places` gives each frame's place in play order, by its place in the files. */
function animationClips(pages: readonly LocatedPage[], frames: readonly AtlasFrame[], places: number[]): Clip[] {
  const byName = new Map(frames.map(({ name }, index) => [name.normalize(), index] as const).reverse());
  const clips = new Map<string, number[]>();
  let entries = 0;
  for (const { animations, url } of pages) {
    for (const [name, names] of Object.entries(fieldsOf(animations))) {
      limitClipEntries((entries += listOf(names).length), url);
      const listed = listOf(names).map(
        (frame) =>
          (typeof frame === "number" ? places[frame] : byName.get(`${frame}`.normalize())) ??
          refuse(url, `animation "${excerpt(name)}" lists "${excerpt(`${frame}`)}", which is not one of its frames.`),
      );
      // Each page of a multipack lists either the whole animation or its own share of it.
      const known = new Set(clips.get(name));
      if (listed.every((frame) => known.has(frame))) continue;
      const all = new Set([...known, ...listed]);
      clips.set(name, all.size === new Set(listed).size ? listed : [...all].sort((a, b) => a - b));
    }
  }
  return [...clips].map(([name, frames]) => ({ name: name.normalize(), frames, direction: "forward" }));
}

/** Joins the pages into one checked atlas, with the defaults filled in. */
export function assemble(pages: readonly LocatedPage[]): Atlas {
  const first = pages[0]!;
  let sheets: Sheet[] = [];
  const written = pages.flatMap((page) => {
    const [own, before] = [sheetsOf(page), sheets.length];
    const frames = Array.from(page.frames, complete);
    checkFrames(frames, own, page.url);
    for (const frame of frames) frame.sheet += before;
    sheets = sheets.concat(own);
    return frames;
  });

  const names = splitNames(
    written.map(({ name }) => name),
    first.adobe,
  );
  const order = first.unordered ? naturalOrder(names) : [...names.keys()];
  const frames = order.map((index) => written[index]!);
  const places = order.slice();
  order.forEach((index, place) => (places[index] = place));

  const declared = [
    ...(first.clips ?? []).map((clip): Clip => ({ ...clip, direction: clip.direction ?? "forward" })),
    ...animationClips(pages, frames, places),
  ];
  const atlas: Atlas = {
    sheets,
    frames,
    clips: first.clips || declared.length ? declared : clipsFromNames(order.map((index) => names[index]!)),
    scale: first.scale ?? 1,
    poster: first.poster && resolveUrl(first.poster, first.url),
    slices: first.slices,
  };
  checkPlayable(atlas, first.url);
  return atlas;
}
