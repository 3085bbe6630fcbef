import type { Atlas, GridOptions, LoadAtlasOptions } from "@scrollreel/atlas";
import { fail } from "@scrollreel/core/internal";
import type { CrossOrigin } from "./image.js";

export interface SpriteFileOptions extends Omit<LoadAtlasOptions, "fetch"> {
  /** Cuts the image at the URL into equal cells. */
  grid?: Omit<GridOptions, "image">;
  /** Crops every frame to the Aseprite slice of this name. */
  slice?: string;
  /** Asks for images with CORS, which Pixi and reading pixels need of another origin. Default: without. */
  crossOrigin?: CrossOrigin;
}

/** A sprite's file with how to read it. */
export interface SpriteFile extends SpriteFileOptions {
  /** A data file or an image. With `grid`, it may be several images. */
  url?: string | readonly string[];
  /** The data file's contents as text or parsed JSON, in place of fetching `url`. */
  data?: string | object;
}

/** A URL, a file with options, or an atlas. */
export type SpriteSource = string | SpriteFile | Atlas;

export interface SpriteRequest extends SpriteFile {
  atlas?: Atlas;
}

function isAtlas(src: SpriteFile | Atlas): src is Atlas {
  const { sheets, clips, frames } = src as Partial<Atlas>;
  return !("format" in src) && Array.isArray(sheets) && Array.isArray(clips) && Array.isArray(frames);
}

/** Every form of a source as one. */
export function toRequest(src: SpriteSource, options: SpriteFileOptions = {}): SpriteRequest {
  if (!src || (typeof src !== "string" && typeof src !== "object")) {
    fail(`a sprite's src is ${src === "" ? "empty" : src}. Pass a URL, a declared asset or an atlas.`);
  }
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  if (typeof src === "string" || src instanceof URL) return { url: `${src}`, ...given };
  if (Array.isArray(src)) return { url: src, grid: {}, ...given };
  if (isAtlas(src)) return { atlas: src, ...given };
  // Anything else is a data file that a bundler has imported.
  return "url" in src || "data" in src ? { ...src, ...given } : { data: src, ...given };
}

const ids = /* #__PURE__ */ new WeakMap<object, number>();
let lastId = 0;

/** A number that stands for something that JSON cannot describe. */
export function idOf(value: object | undefined): number | undefined {
  if (!value) return undefined;
  if (!ids.has(value)) {
    lastId++;
    ids.set(value, lastId);
  }
  return ids.get(value);
}

const serialised = /* #__PURE__ */ new WeakMap<object, string>();

/** Equal for requests that are written alike, whatever their `parser`. Large parts are serialised once. */
export function requestKey({ atlas, data, ...rest }: SpriteRequest): string {
  const body = atlas ?? data;
  if (typeof body !== "object") return JSON.stringify([rest, body]);
  if (!serialised.has(body)) {
    const images = (atlas as { images?: object[] } | undefined)?.images?.map(idOf);
    serialised.set(body, JSON.stringify(images ? { ...body, images } : body));
  }
  return JSON.stringify(rest) + serialised.get(body);
}
