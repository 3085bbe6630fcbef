import type { Sharp } from "sharp";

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
  /** Passes to play, if the file says. */
  repeat?: number;
  /** Decodes it once, from start to end. `scratch` is a path that it may write to. */
  pictures(scratch: string): Iterable<Picture> | AsyncIterable<Picture>;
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
  sources: Source[];
}
