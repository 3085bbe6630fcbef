import { fail } from "../errors.js";
import { maxFrames } from "./limits.js";
import type { Atlas, AtlasFrame, Clip, Sheet } from "./model.js";
import { resolveUrl } from "./resolve-url.js";

/** One entry of a reel's `frames`. The sheet layout gives the rectangle, and the sequence layout gives `file`. */
export interface ReelFrame extends Partial<AtlasFrame> {
  /** The frame's own image. `{width}` stands for each of the reel's `widths`. */
  file?: string;
}

/** The contents of a `reel.json`. */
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

/** Reads a parsed `reel.json`. `url` is the file's own address: images are found from it, and errors name it. */
export function readReel(json: unknown, url: string): Atlas {
  const reel = json as Reel;
  const need = (holds: unknown, field: string): void => {
    if (!holds) fail(`${url} is not a valid reel.json: "${field}" is missing or wrong. Pack it with scrollreel-pack.`);
  };
  const locate = (file: string | undefined, width?: number): string => {
    need(typeof file === "string", "file");
    return resolveUrl(file!.replaceAll("{width}", `${width}`), url);
  };
  const list = <Item>(items: readonly Item[] = [], field: string): readonly Item[] => {
    need(Array.isArray(items) && !items.includes(null), field);
    if (items.length > maxFrames) fail(`${url} has more than ${maxFrames} ${field}. Split it.`);
    return items;
  };

  need(reel?.format === "scrollreel", "format");
  if (reel.version > 1) fail(`${url} is reel version ${reel.version}, and this reader knows 1. Update scrollreel.`);
  need(reel.version === 1, "version");
  const { width, height, fps, poster, scale = 1 } = reel;
  const sequence = reel.layout === "sequence";
  need(sequence || reel.layout === "sheet", "layout");
  need(scale > 0, "scale");
  need((fps ?? 1) > 0, "fps");
  const widths = [...list(reel.widths, "widths")].sort((a, b) => a - b);
  need(widths.length <= 16 && widths.every((each) => each > 0), "widths");
  const entries = list(reel.frames, "frames");
  need(entries.length, "frames");

  const sheets: Sheet[] = sequence
    ? entries.map(({ file }) => ({
        url: locate(file, widths.at(-1) ?? width),
        width,
        height,
        variants: widths[1] ? widths.map((each) => ({ url: locate(file, each), width: each })) : undefined,
      }))
    : list(reel.sheets, "sheets").map(({ file, ...size }) => ({ ...size, url: locate(file) }));

  const frames = entries.map(({ file: _, ...entry }, index) => {
    const frame = {
      name: `${index}`,
      sheet: sequence ? index : 0,
      x: 0,
      y: 0,
      width,
      height,
      rotated: false,
      offsetX: 0,
      offsetY: 0,
      sourceWidth: entry.width ?? width,
      sourceHeight: entry.height ?? height,
      duration: fps ? 1000 / fps : undefined,
      ...entry,
    } as AtlasFrame;
    const lengths = [frame.x, frame.y, frame.width, frame.height, frame.sourceWidth, frame.sourceHeight];
    need(sheets[frame.sheet] && lengths.every((n) => Number.isFinite(n) && n >= 0), `frames[${index}]`);
    return frame;
  });

  const clips = list(reel.clips, "clips").map((clip): Clip => {
    need(
      clip.frames?.every?.((index) => frames[index]),
      "clips",
    );
    return { direction: "forward", ...clip };
  });
  return { sheets, frames, clips, scale, poster: poster && locate(poster) };
}
