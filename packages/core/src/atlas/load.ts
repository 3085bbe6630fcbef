import { fail } from "../errors.js";
import { assemble, type LocatedPage } from "./assemble.js";
import { openFile, type OpenFile } from "./file.js";
import { readDetected } from "./formats/detect.js";
import type { Page } from "./formats/page.js";
import { maxPages } from "./limits.js";
import type { Atlas } from "./model.js";
import type { AtlasData, LoadAtlasOptions } from "./options.js";
import { readReel } from "./reel/read.js";
import { limitFrames, refuse } from "./refuse.js";
import { resolveUrl } from "./resolve-url.js";

/** Puts the file's name on an error from `fetch` or from the user's parser. An abort stays as it is. */
async function naming<Result>(url: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const { name, message = `${error}` } = Object(error) as Partial<Error>;
    if (name === "AbortError" || message.startsWith("scrollreel:")) throw error;
    refuse(url, message, error);
  }
}

async function readPage(file: OpenFile, options: LoadAtlasOptions): Promise<Page | "reel"> {
  const draft = await options.parser?.(file);
  if (draft && !Array.isArray(draft.frames)) refuse(file.url, "the parser must return { frames: [...] }, or nothing.");
  return draft ?? readDetected(file, options);
}

/** The same for every spelling of one address, so that pages that name each other are read once. */
function identity(url: string): string {
  const { host, pathname } = new URL(url, `file:///${"_/".repeat(16)}`);
  return host + pathname;
}

/** The first page, and every page that it leads to. */
async function gather(first: LocatedPage, options: LoadAtlasOptions): Promise<LocatedPage[]> {
  const { fetch: request, encoding } = options;
  const pages = [first];
  const seen = new Set(first.related?.length ? [identity(first.url)] : []);
  let frames = 0;
  // The list grows as it is walked.
  for (const page of pages) {
    limitFrames((frames += page.frames.length), first.url);
    const urls = (page.related ?? []).flatMap((name) => {
      const url = resolveUrl(name, page.url);
      if (seen.has(identity(url))) return [];
      if (seen.add(identity(url)).size > maxPages) refuse(first.url, `it has more than ${maxPages} pages.`);
      return url;
    });
    const siblings = urls.map((url) =>
      naming(url, async () => {
        if (!request) refuse(first.url, `it is one page of a multipack. Set the fetch option, to load ${url}.`);
        const sibling = await readPage(await openFile(await request(url), url, encoding), options);
        return sibling === "reel" ? refuse(url, "a reel cannot be a page of a multipack.") : { ...sibling, url };
      }),
    );
    pages.push(...(await Promise.all(siblings)));
  }
  return pages;
}

function withImages(atlas: Atlas, image: string | readonly string[], url: string): Atlas {
  const images = [image].flat();
  if (images.length !== atlas.sheets.length) {
    refuse(url, `it has ${atlas.sheets.length} sheets, and the image option names ${images.length}. Give one each.`);
  }
  return { ...atlas, sheets: atlas.sheets.map(({ width, height }, index) => ({ url: images[index]!, width, height })) };
}

/**
 * Reads an atlas in any supported format, which is detected from the contents. `url` is the file's own address: images
 * are found from it, and errors name it.
 */
export async function loadAtlas(data: AtlasData, url: string, options: LoadAtlasOptions = {}): Promise<Atlas> {
  if (typeof url !== "string") fail("loadAtlas takes a file's contents and then its URL: loadAtlas(response, url).");
  return naming(url, async () => {
    const file = await openFile(data, url, options.encoding);
    const page = await readPage(file, options);
    let atlas: Atlas;
    if (page === "reel") {
      atlas = readReel(file.json, url);
    } else {
      atlas = assemble(await gather({ ...page, url }, options));
    }
    return options.image ? withImages(atlas, options.image, url) : atlas;
  });
}
