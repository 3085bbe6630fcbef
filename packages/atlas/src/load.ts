import { fail } from "@scrollreel/core/internal";
import { assemble } from "./assemble.js";
import { withoutExportFolder } from "./disk-paths.js";
import { openFile, type OpenFile } from "./file.js";
import { readDetected } from "./formats/detect.js";
import type { LocatedPage, Page } from "./formats/page.js";
import { maxPages } from "./limits.js";
import type { Atlas } from "./model.js";
import type { AtlasData, LoadAtlasOptions } from "./options.js";
import { readReel } from "./reel/read.js";
import { limitFrames, refuse } from "./refuse.js";
import { resolveUrl } from "./resolve-url.js";

/** Puts the file's name on an error from `fetch` or from the user's parser. An abort stays as it is. */
async function withFileName<Result>(url: string, work: () => Promise<Result>): Promise<Result> {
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

/** Relative addresses are resolved against this. It is deep, so that each "../" still makes a difference. */
const deepFolder = `file:///${"_/".repeat(16)}`;

/** The same for every spelling of one address, so that pages that name each other are read once. */
function addressKey(url: string): string {
  const { host, pathname } = new URL(url, deepFolder);
  return host + pathname;
}

async function fetchPage(url: string, firstUrl: string, options: LoadAtlasOptions): Promise<LocatedPage> {
  const { fetch: request, encoding } = options;
  if (!request) refuse(firstUrl, `it is one page of a multipack. Set the fetch option, to load ${url}.`);
  const page = await readPage(await openFile(await request(url), url, encoding), options);
  if (page === "reel") refuse(url, "a reel cannot be a page of a multipack.");
  return { ...page, url };
}

/** The other pages of a multipack: all that the first leads to. */
async function laterPages(first: LocatedPage, options: LoadAtlasOptions): Promise<LocatedPage[]> {
  const pages = [first];
  const seen = new Set(first.related?.length ? [addressKey(first.url)] : []);
  let frames = 0;
  // The list grows as it is walked.
  for (const page of pages) {
    frames += page.frames.length;
    limitFrames(frames, first.url);
    const urls: string[] = [];
    for (const name of page.related ?? []) {
      const url = resolveUrl(withoutExportFolder(name, page.url), page.url);
      if (seen.has(addressKey(url))) continue;
      seen.add(addressKey(url));
      if (seen.size > maxPages) refuse(first.url, `it has more than ${maxPages} pages.`);
      urls.push(url);
    }
    const siblings = urls.map((url) => withFileName(url, () => fetchPage(url, first.url, options)));
    pages.push(...(await Promise.all(siblings)));
  }
  return pages.slice(1);
}

function withImages(atlas: Atlas, image: string | readonly string[], url: string): Atlas {
  const images = [image].flat();
  if (images.length !== atlas.sheets.length) {
    refuse(url, `it has ${atlas.sheets.length} sheets, and the image option names ${images.length}. Give one each.`);
  }
  const sheets = images.map((each, index) => {
    const stated = atlas.sheets[index];
    return { url: each, width: stated?.width, height: stated?.height };
  });
  return { ...atlas, sheets };
}

async function readAtlas(data: AtlasData, url: string, options: LoadAtlasOptions): Promise<Atlas> {
  const file = await openFile(data, url, options.encoding);
  const page = await readPage(file, options);
  if (page === "reel") return readReel(file.json, url);
  const first = { ...page, url };
  return assemble(first, await laterPages(first, options));
}

/**
 * Reads an atlas in any supported format, which is detected from the contents. `url` is the file's own address: images
 * are found from it, and errors name it.
 */
export async function loadAtlas(data: AtlasData, url: string, options: LoadAtlasOptions = {}): Promise<Atlas> {
  if (typeof url !== "string") fail("loadAtlas takes a file's contents and then its URL: loadAtlas(response, url).");
  const atlas = await withFileName(url, () => readAtlas(data, url, options));
  return options.image ? withImages(atlas, options.image, url) : atlas;
}
