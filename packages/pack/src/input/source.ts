import sharp, { type Sharp } from "sharp";

/** One file of input: a still, an animated image or a video. */
export interface Source {
  /** As the user named it. */
  file: string;
  /** The upright size of its frames. */
  width: number;
  height: number;
  hasAlpha: boolean;
  /** Its frames. For a video this is an estimate. */
  count: number;
  kind: "still" | "animation" | "video";
  /** The rate of most of its frames, in frames a second. A still has none. */
  fps?: number;
  /** Passes to play, if the file says. */
  repeat?: number;
  /** Decodes it from start to end. `scratch` is a path that it may write to. */
  pictures(scratch: string): Iterable<Picture> | AsyncIterable<Picture>;
  /** The same frames at `thumbnailSide`, where those are quicker to get. */
  thumbnails?(): Iterable<Picture> | AsyncIterable<Picture>;
}

export interface Picture {
  /** Starts a new pipeline on the upright pixels. */
  open(): Sharp;
  /** Milliseconds. */
  duration?: number;
}

/** Sources that play one after another. With a name they are a clip. */
export interface Group {
  name?: string;
  sources: [Source, ...Source[]];
}

/** 8-bit RGB or RGBA pixels, row by row. */
export interface RawImage {
  data: Buffer;
  width: number;
  height: number;
  channels: 1 | 2 | 3 | 4;
}

/** Pixels across and down a thumbnail: enough to tell most frames apart. */
export const thumbnailSide = 128;

export function openRaw({ data, width, height, channels }: RawImage): Sharp {
  return sharp(data, { raw: { width, height, channels }, limitInputPixels: false });
}

/** Runs a pipeline to its pixels. */
export async function toRaw(image: Sharp): Promise<RawImage> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height, channels: info.channels };
}
