import type { Atlas, AtlasFrame, Sheet } from "@scrollreel/atlas";
import { fail } from "@scrollreel/core/internal";
import type { Size } from "../display-size.js";

/** An image file, and how far its download has come. Each sequence has its own. */
export interface ImageFile extends Sheet {
  blob?: Blob;
  /** The widest version that has been asked for. */
  asked?: { url: string; width: number };
  failed?: boolean;
  /** A URL fragment, which gets a retry past the shared copy of a file that was no image. */
  suffix?: string;
}

/** One frame. */
export interface Picture {
  file: ImageFile;
  /** The untrimmed size in pixels. A frame from a list of URLs has none until it is decoded. */
  size?: Size;
  /** Milliseconds, if the atlas gives them. */
  duration?: number;
  /** Where it lies in its file, unless it is the whole image. */
  cell?: AtlasFrame;
}

/** A URL that is listed twice is one picture, which is loaded and decoded once. */
export function picturesOfUrls(urls: readonly string[]): Picture[] {
  const byUrl = new Map<string, Picture>();
  const pictures: Picture[] = [];
  for (const url of urls) {
    const picture = byUrl.get(url) ?? { file: { url } };
    byUrl.set(url, picture);
    pictures.push(picture);
  }
  return pictures;
}

export function picturesOfAtlas(atlas: Atlas): Picture[] {
  const files: ImageFile[] = atlas.sheets.map((sheet) => ({ ...sheet }));
  return atlas.frames.map((frame) => {
    const file = files[frame.sheet] ?? fail(`frame "${frame.name}" is on sheet ${frame.sheet}, which the atlas lacks.`);
    // Stored widths differ from the frame's, so its rectangle would not fit them.
    const cell = file.variants ? undefined : frame;
    return { file, cell, size: { width: frame.sourceWidth, height: frame.sourceHeight }, duration: frame.duration };
  });
}
