import { animationClips } from "./animations.js";
import { checkFrames, checkPlayable } from "./check.js";
import { withoutExportFolder } from "./disk-paths.js";
import type { LocatedPage } from "./formats/page.js";
import type { Atlas, AtlasFrame, Clip, Sheet } from "./model.js";
import { clipsFromNames, sortNaturally, splitNames } from "./names.js";
import type { DraftFrame } from "./options.js";
import { resolveUrl } from "./resolve-url.js";

/** Exporters name the two files alike, so that is the guess where the data names no image. */
function imageBeside(url: string): string {
  return url.replace(/[?#].*/s, "").replace(/(\.\w{1,8})?$/, ".png");
}

function sheetsOf({ sheets, url }: LocatedPage): Sheet[] {
  return (sheets?.length ? sheets : [""]).map((entry) => {
    const sheet = typeof entry === "string" ? { url: entry } : entry;
    const name = sheet.url && withoutExportFolder(sheet.url, url);
    const variants = sheet.variants?.map((variant) => ({ ...variant, url: resolveUrl(variant.url, url) }));
    return { ...sheet, ...(variants && { variants }), url: name ? resolveUrl(name, url) : imageBeside(url) };
  });
}

function withDefaults(draft: DraftFrame, index: number): AtlasFrame {
  // The copy lets a parser's null through, to be refused by the checks with the frame's number.
  const { name = index, sheet = 0, rotated = false, offsetX = 0, offsetY = 0, ...rest } = { ...draft };
  const { sourceWidth = rest.width + offsetX, sourceHeight = rest.height + offsetY } = rest;
  return { ...rest, name: `${name}`, sheet, rotated, offsetX, offsetY, sourceWidth, sourceHeight };
}

/** Every page's sheets, and its checked frames, which then count sheets across all the pages. */
function joinPages(pages: readonly LocatedPage[]): { sheets: Sheet[]; frames: AtlasFrame[] } {
  const sheets: Sheet[] = [];
  const frames: AtlasFrame[] = [];
  for (const page of pages) {
    const ownSheets = sheetsOf(page);
    const ownFrames = Array.from(page.frames, withDefaults);
    checkFrames(ownFrames, ownSheets, page.url);
    for (const frame of ownFrames) {
      frame.sheet += sheets.length;
      frames.push(frame);
    }
    for (const sheet of ownSheets) sheets.push(sheet);
  }
  return { sheets, frames };
}

/** Joins the pages into one checked atlas, with the defaults filled in. */
export function assemble(first: LocatedPage, later: readonly LocatedPage[]): Atlas {
  const pages = [first, ...later];
  const { sheets, frames: written } = joinPages(pages);
  const named = splitNames(written, first.adobe);
  const ordered = first.unordered ? sortNaturally(named) : named;
  const frames = ordered.map(({ item }) => item);

  const declared = [
    ...(first.clips ?? []).map((clip): Clip => ({ ...clip, direction: clip.direction ?? "forward" })),
    ...animationClips(pages, written, frames),
  ];
  const atlas: Atlas = {
    sheets,
    frames,
    clips: first.clips || declared.length ? declared : clipsFromNames(ordered),
    scale: first.scale ?? 1,
    poster: first.poster && resolveUrl(first.poster, first.url),
    slices: first.slices,
  };
  checkPlayable(atlas, first.url);
  return atlas;
}
