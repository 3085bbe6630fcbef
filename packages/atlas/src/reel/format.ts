import type { AtlasFrame, Clip } from "../model.js";

/** One entry of a reel's `frames`. The sheet layout gives the rectangle, and the sequence layout gives `file`. */
export interface ReelFrame extends Partial<AtlasFrame> {
  /** The frame's own image. `{width}` stands for each of the reel's `widths`. */
  file?: string;
}

/** The contents of a `reel.json` whose frames are in images. */
export interface Reel {
  format: "scrollreel";
  version: 1;
  layout: "sheet" | "sequence";
  /** Sequence layout: the size of every frame at the widest of `widths`, in pixels. */
  width?: number;
  height?: number;
  /** Sequence layout: the stored widths, narrowest first. Default: `width` alone. */
  widths?: number[];
  /** Sheet layout: the images. */
  sheets?: { file: string; width: number; height: number }[];
  frames: ReelFrame[];
  /** Named runs of frames. Default: none. */
  clips?: (Pick<Clip, "name" | "frames"> & Partial<Clip>)[];
  /** Frames a second, for frames with no `duration`. Default: the player's. */
  fps?: number;
  /** Image pixels per CSS pixel. Default: 1. */
  scale?: number;
  /** A still to show before any frame has loaded. */
  poster?: string;
  /** The program that wrote the file. */
  generator?: string;
  /** Other files written with it. Players ignore them. */
  extras?: string[];
}

/** The contents of a `reel.json` whose frames are in a video. */
export interface VideoReel extends Pick<Reel, "format" | "clips" | "poster" | "generator" | "extras"> {
  /** A version of its own, so that a player from before this layout asks to be updated. */
  version: 2;
  layout: "video";
  /** The same frames at each stored size, in pixels. */
  videos: { file: string; width: number; height: number }[];
  /** The frames in each of the videos. */
  frameCount: number;
  /** The constant rate of the videos, in frames a second. Frame i starts at i / fps seconds. */
  fps: number;
  /** Milliseconds to play each frame for, where they differ. Default: from `fps`. */
  durations?: number[];
}
