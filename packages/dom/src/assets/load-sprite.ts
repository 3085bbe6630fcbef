import { gridAtlas, loadAtlas, sliceAtlas, type Atlas } from "@scrollreel/core";
import { checkSheet, fail } from "@scrollreel/core/internal";
import { sizeOf, type LoadedAtlas } from "../sprites/renderers/loaded-atlas.js";
import { createCache, holdWhileSound, type Cache } from "./cache.js";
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

async function readAtlas(request: SpriteRequest, signal: AbortSignal): Promise<Atlas> {
  const { atlas, url = document.baseURI, data, grid, crossOrigin } = request;
  if (atlas) {
    if (!request.image) return atlas;
    const { images: _, ...plain } = atlas as LoadedAtlas;
    const sheets = [request.image].flat().map((image) => ({ url: image }));
    if (sheets.length !== atlas.sheets.length)
      fail(`the atlas has ${atlas.sheets.length} sheets. Give one image each.`);
    return { ...plain, sheets };
  }
  if (typeof url !== "string" || (!data && (grid || IMAGE_URL.test(url)))) {
    const measure = async (each: string) => ({ url: each, ...sizeOf(await holdImage(each, signal, crossOrigin)) });
    return gridAtlas({ ...grid, image: await Promise.all([url].flat().map(measure)) });
  }
  const options = { ...request, fetch: (address: string) => holdResponse(address, signal) };
  if (data) return loadAtlas(data, url, options);
  const response = await holdResponse(url, signal);
  return loadAtlas(response, finalUrl(response, url), options);
}

const sprites: Cache<LoadedAtlas, SpriteRequest> = /* #__PURE__ */ createCache(async (_, signal, request) => {
  let atlas = await readAtlas(request, signal);
  if (request.slice !== undefined) atlas = sliceAtlas(atlas, request.slice);
  if ((atlas as LoadedAtlas).images) return atlas as LoadedAtlas;
  const images = await Promise.all(atlas.sheets.map(({ url }) => holdImage(url, signal, request.crossOrigin)));
  images.forEach((image, sheet) => checkSheet(atlas, sheet, image.naturalWidth, image.naturalHeight));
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
  return holdWhileSound(signal, (held) => sprites(`${idOf(request.parser)} ${requestKey(request)}`, held, request));
}
