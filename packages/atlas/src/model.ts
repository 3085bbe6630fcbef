import type { Direction } from "@scrollreel/core";

/** One image file. */
export interface Sheet {
  /** Ready to fetch: resolved against the data file's own address. */
  url: string;
  width?: number;
  height?: number;
  /** The same picture at each stored width, narrowest first. */
  variants?: readonly { url: string; width: number }[];
}

export interface Insets {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** One picture. All lengths are pixels of its sheet. */
export interface AtlasFrame {
  name: string;
  /** Index into `sheets`. */
  sheet: number;
  /** The top-left corner of the stored pixels. */
  x: number;
  y: number;
  /** The upright size of the stored pixels. A rotated frame covers `height` by `width` of its sheet. */
  width: number;
  height: number;
  /** Stored turned 90° clockwise. */
  rotated: boolean;
  /** Where the stored pixels go within the untrimmed box. */
  offsetX: number;
  offsetY: number;
  /** The untrimmed box. */
  sourceWidth: number;
  sourceHeight: number;
  /** The whole untrimmed box is shown mirrored. */
  flipX?: boolean;
  flipY?: boolean;
  /** Milliseconds, if the file gives them. */
  duration?: number;
  /** As fractions of the untrimmed box. */
  pivot?: { x: number; y: number };
  /** Nine-slice borders. */
  borders?: Insets;
}

/** A named run of frames. */
export interface Clip {
  name: string;
  /** Indices into the atlas's `frames`. */
  frames: readonly number[];
  direction: Direction;
  /** Passes to play. Absent means endless. */
  repeat?: number;
}

/** A rectangle, in pixels. */
export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where a slice is, from one frame until the next key. */
export interface SliceKey {
  frame: number;
  /** Within the untrimmed box. A zero size hides the slice. */
  bounds: Rect;
  /** Nine-slice borders, measured from `bounds`. */
  borders?: Insets;
  /** Pixels from the corner of `bounds`. It can lie outside them. */
  pivot?: { x: number; y: number };
}

/** A named region of the frames, such as a hit box or a nine-slice panel. */
export interface Slice {
  name: string;
  /** In frame order. */
  keys: readonly SliceKey[];
  /** The note that the artist attached. */
  data?: string;
}

/** What every format is read into. */
export interface Atlas {
  sheets: readonly Sheet[];
  /** In play order. */
  frames: readonly AtlasFrame[];
  /** Names may repeat. A lookup by name takes the first. */
  clips: readonly Clip[];
  /** Sheet pixels per CSS pixel. */
  scale: number;
  /** A still to show before any frame has loaded. */
  poster?: string;
  slices?: readonly Slice[];
}
