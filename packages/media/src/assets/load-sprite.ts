import { gridAtlas, loadAtlas, sliceAtlas, type Atlas, type Sheet } from "@scrollreel/atlas";
import { checkSheet } from "@scrollreel/atlas/internal";
import { fail } from "@scrollreel/core/internal";
import { sizeOf, type LoadedAtlas } from "../sprites/renderers/loaded-atlas.js";
import { createCache, holdUnlessFailed, type Cache } from "./cache.js";
import { absoluteUrl, holdImage } from "./image.js";
import { finalUrl, holdResponse } from "./response.js";
import {
  idOf,
  requestKey,
  toRequest,
  type SpriteFileOptions,
  type SpriteRequest,
  type SpriteSource,
} from "./sprite-source.js";

export interface LoadSpriteOptions extends SpriteFileOptions {
  /** Abort it to cancel, or later to let go of the files. Default: they are kept for the life of the page. */
  signal?: AbortSignal;
}

const IMAGE_URL = /^data:image\/|^[^?#]*\.(?:a?png|jpe?g|webp|avif|gif|svg|bmp)(?:[?#]|$)/i;

function isLoaded(atlas: Atlas | LoadedAtlas): atlas is LoadedAtlas {
  return "images" in atlas && Boolean(atlas.images);
}

/** The same frames, on other images. */
function withImages(atlas: Atlas & Partial<LoadedAtlas>, image: string | readonly string[]): Atlas {
  const { images: _, ...unloaded } = atlas;
  const sheets = [image].flat().map((url) => ({ url }));
  if (sheets.length !== atlas.sheets.length) fail(`the atlas has ${atlas.sheets.length} sheets. Give one image each.`);
  return { ...unloaded, sheets };
}

async function readGrid(urls: readonly string[], request: SpriteRequest, signal: AbortSignal): Promise<Atlas> {
  const measure = async (url: string): Promise<Sheet> => {
    const image = await holdImage(url, signal, request.crossOrigin);
    return { url, ...sizeOf(image) };
  };
  return gridAtlas({ ...request.grid, image: await Promise.all(urls.map(measure)) });
}

async function readAtlas(request: SpriteRequest, signal: AbortSignal): Promise<Atlas> {
  const { atlas, url = document.baseURI, data, grid, image } = request;
  if (atlas) return image ? withImages(atlas, image) : atlas;
  if (typeof url !== "string") return readGrid(url, request, signal);
  if (!data && (grid || IMAGE_URL.test(url))) return readGrid([url], request, signal);
  const options = { ...request, fetch: (address: string) => holdResponse(address, signal) };
  if (data) return loadAtlas(data, url, options);
  const response = await holdResponse(url, signal);
  return loadAtlas(response, finalUrl(response, url), options);
}

const sprites: Cache<LoadedAtlas, SpriteRequest> = /* #__PURE__ */ createCache(async (_, signal, request) => {
  let atlas = await readAtlas(request, signal);
  if (request.slice !== undefined) atlas = sliceAtlas(atlas, request.slice);
  if (isLoaded(atlas)) return atlas;
  const images = await Promise.all(atlas.sheets.map(({ url }) => holdImage(url, signal, request.crossOrigin)));
  for (const [sheet, image] of images.entries()) checkSheet(atlas, sheet, image.naturalWidth, image.naturalHeight);
  return { ...atlas, images };
});

/** Loads an atlas and its images. Equal requests share one result, and a failed one is tried afresh. */
export async function loadSprite(
  src: SpriteSource,
  { signal, ...options }: LoadSpriteOptions = {},
): Promise<LoadedAtlas> {
  const request = toRequest(src, options);
  const { url, image } = request;
  if (!request.atlas && !request.data && !url?.length) fail("a sprite has no url. Give it one, or data.");
  // A relative address means another file after a navigation.
  if (url) request.url = typeof url === "string" ? absoluteUrl(url) : url.map(absoluteUrl);
  if (image) request.image = [image].flat().map(absoluteUrl);
  const key = `${idOf(request.parser)} ${requestKey(request)}`;
  return holdUnlessFailed(signal, (held) => sprites(key, held, request));
}
