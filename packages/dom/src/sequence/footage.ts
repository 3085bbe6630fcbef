import { readReel, type Atlas, type AtlasFrame, type Clip, type Sheet } from "@scrollreel/core";
import { fail } from "@scrollreel/core/internal";
import { holdBlob } from "../assets/cache.js";

export type Size = readonly [width: number, height: number];

/** An image file, and how far its download has come. */
export interface Download extends Sheet {
  file?: Blob;
  /** The widest version that has been asked for. */
  asked?: { url: string; width: number };
  failed?: boolean;
  /** A URL fragment, which gets a retry past the shared copy of a file that was no image. */
  suffix?: string;
}

/** One frame. */
export interface Picture {
  sheet: Download;
  /** The untrimmed size in pixels. A frame from a list of URLs has none until it is decoded. */
  size?: Size;
  duration?: number;
  /** Where it lies in its sheet, unless it is the whole image. */
  cell?: AtlasFrame;
}

/** What a sequence plays, whichever way it was given. Each sequence has its own copy. */
export interface Footage {
  frames: readonly Picture[];
  clips: readonly Clip[];
  poster?: string;
}

export const absolute = (url: string): string => new URL(url, document.baseURI).href;

export function listFootage(urls: readonly string[]): Footage {
  const pictures = new Map(urls.map((url) => [url, { sheet: { url } }]));
  return { frames: urls.map((url) => pictures.get(url)!), clips: [] };
}

export async function loadFootage(src: string | Atlas, signal: AbortSignal): Promise<Footage> {
  if (typeof src === "string") {
    const url = absolute(src);
    // The slice is all that is read of, say, a video given by mistake.
    const json: unknown = await new Response((await holdBlob(url, signal)).slice(0, 32e6))
      .json()
      .catch(() => fail(`${url} is not JSON of up to 32 MB. Check the address of the reel.json.`));
    src = readReel(json, url);
  }
  const sheets = src.sheets.map((sheet) => ({ ...sheet }));
  const frames = src.frames.map((frame): Picture => {
    const sheet = sheets[frame.sheet]!;
    // Stored widths differ from the frame's, so its rectangle would not fit them.
    const cell = sheet.variants ? undefined : frame;
    return { sheet, cell, size: [frame.sourceWidth, frame.sourceHeight], duration: frame.duration };
  });
  return { ...src, frames };
}
