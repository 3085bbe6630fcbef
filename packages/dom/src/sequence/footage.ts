import type { Atlas, AtlasFrame, Clip, Sheet } from "#core/atlas/model.js";
import { readReel } from "#core/atlas/reel.js";
import { fail } from "#core/errors.js";
import { holdBlob } from "../assets/cache.js";

/** One frame. */
export interface Picture {
  /** Index into `sheets`. */
  sheet: number;
  /** The untrimmed size in pixels. A frame from a list of URLs has none until it is decoded. */
  size?: Size;
  duration?: number;
  /** Where it lies in its sheet, unless it is the whole image. */
  cell?: AtlasFrame;
}

export type Size = readonly [width: number, height: number];

/** What a sequence plays, whichever way it was given. */
export interface Footage {
  sheets: readonly Sheet[];
  pictures: readonly Picture[];
  clips: readonly Clip[];
  poster?: string;
}

export type FootageSource = string | Atlas | readonly string[];

async function loadReel(src: string, signal: AbortSignal): Promise<Atlas> {
  const url = new URL(src, document.baseURI).href;
  const file = await holdBlob(url, signal);
  if (file.size > 2 ** 25) fail(`${url} is over 32 MB. Pass the address of a reel.json.`);
  const json: unknown = await new Response(file)
    .json()
    .catch(() => fail(`${url} is not JSON. Pass the address of a reel.json as src, or images as frames.`));
  return readReel(json, url);
}

export async function loadFootage(source: FootageSource, signal: AbortSignal): Promise<Footage> {
  if (Array.isArray(source)) {
    return { sheets: source.map((url) => ({ url })), pictures: source.map((_, sheet) => ({ sheet })), clips: [] };
  }
  const atlas = typeof source === "string" ? await loadReel(source, signal) : (source as Atlas);
  const pictures = atlas.frames.map((frame): Picture => {
    const { sheet, duration, width, height, sourceWidth, sourceHeight } = frame;
    const file = atlas.sheets[sheet];
    const untrimmed = width === sourceWidth && height === sourceHeight;
    const whole = untrimmed && !frame.rotated && width === file?.width && height === file.height;
    return { sheet, duration, size: [sourceWidth, sourceHeight], cell: whole ? undefined : frame };
  });
  return { ...atlas, pictures };
}
