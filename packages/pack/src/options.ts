export type PackLayout = "sheet" | "sequence" | "video";
export type PackFormat = "png" | "webp" | "avif" | "jpeg";

export interface PackProgress {
  /** Frames are read first. The sheet layout then draws its sheets. */
  step: "frames" | "sheets";
  done: number;
  /** For a video it is an estimate. */
  total: number;
}

export interface PackOptions {
  /** Folders, image files, animated GIF, PNG or WebP files, and videos, or patterns such as "shots/*.png". */
  inputs: string | readonly string[];
  /** The folder for `reel.json` and its files. It is made if it is missing. */
  out: string;
  /** Default: "sheet" or "sequence", chosen from the frames' size and number. */
  layout?: PackLayout;
  /** Of the images, or of a video's poster. Default: "webp", but "png" for sheets unless `quality` is given. */
  format?: PackFormat;
  /** From 1 to 100, where 100 makes WebP and AVIF lossless. PNG always is, and a video never. Default: 80, or 50 for AVIF. */
  quality?: number;
  /** The opaque CSS colour that transparent pixels are laid on. Default: none, or white for JPEG. */
  background?: string;
  /** Frames a second to take from a video, and to play still images at. Default: every frame, and the player's rate. */
  fps?: number;
  /** Where to start in a video, in seconds. Default: 0. */
  start?: number;
  /** Where to stop in a video, in seconds from its beginning. Default: its end. */
  end?: number;
  /** The ffmpeg program. Default: the `FFMPEG_PATH` environment variable, or else "ffmpeg". */
  ffmpeg?: string;
  /** Sequence and video: the widths to store, in pixels. Frames are never enlarged. Default: the frames' own width. */
  widths?: readonly number[];
  /** Sequence and video: the frame that becomes the poster, from 0. Default: 0. */
  poster?: number;
  /** Sheet: the greatest width and height of a sheet, in pixels. Default: 4096. */
  maxSize?: number;
  /** Sheet: empty pixels between frames. Default: 2. */
  padding?: number;
  /** Sheet: pixels by which each frame's edge is repeated outwards. Default: 1. */
  extrude?: number;
  /** Sheet: whether to cut off transparent margins. Default: true. */
  trim?: boolean;
  /** Sheet: whether to write TexturePacker JSON too, as `atlas.json`. Default: false. */
  texturePacker?: boolean;
  /** Stops the job, and leaves the earlier output as it was. */
  signal?: AbortSignal;
  onProgress?: (progress: PackProgress) => void;
  /** Called as each of the result's `warnings` arises. */
  onWarning?: (message: string) => void;
}

export interface PackResult {
  /** The absolute path of `reel.json`. */
  reel: string;
  layout: PackLayout;
  /** Why that layout was chosen, if the options left it open. */
  reason?: string;
  /** Of the images, or of a video's poster. */
  format: PackFormat;
  frames: number;
  /** The names of the clips. */
  clips: string[];
  /** The names of all files written into `out`. */
  files: string[];
  /** The poster's file name, for a sequence or a video. */
  poster?: string;
  /** Bytes that a visitor downloads: `reel.json` and the images or the video, at the widest width. */
  downloadBytes: number;
  /** Bytes of those frames, if all were decoded at once. */
  decodedBytes: number;
  /** For a sequence or a video, the bytes of the frames at each stored width, narrowest first. */
  widths: { width: number; height: number; bytes: number }[];
  warnings: string[];
}
