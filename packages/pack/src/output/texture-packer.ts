import type { Reel } from "scrollreel/core";
import { generator } from "./ownership.js";

/** The sheets as TexturePacker's JSON hash, by file name: one file a sheet, linked as a Pixi multipack. */
export function texturePackerFiles({ sheets = [], frames, clips = [], fps }: Reel): Map<string, string> {
  const names = sheets.map((_, index) => (index ? `atlas-${index}.json` : "atlas.json"));
  const pages = sheets.map(({ file, width, height }, sheet) => {
    const entries = frames
      .filter((frame) => frame.sheet === sheet)
      .map(
        ({
          name,
          x,
          y,
          width: w,
          height: h,
          offsetX = 0,
          offsetY = 0,
          sourceWidth = w,
          sourceHeight = h,
          duration,
        }) => [
          name,
          {
            frame: { x, y, w, h },
            rotated: false,
            trimmed: w !== sourceWidth || h !== sourceHeight,
            spriteSourceSize: { x: offsetX, y: offsetY, w, h },
            sourceSize: { w: sourceWidth, h: sourceHeight },
            duration: duration ?? (fps && 1000 / fps),
          },
        ],
      );
    // Pixi looks an animation's frames up within one page, so each page lists its own share.
    const animations = clips.flatMap((clip) => {
      const share = clip.frames.filter((index) => frames[index]!.sheet === sheet);
      return share.length ? [[clip.name, share.map((index) => frames[index]!.name)]] : [];
    });
    const related = !sheet && names.length > 1 ? names.slice(1) : undefined;
    const size = { w: width, h: height };
    return {
      frames: Object.fromEntries(entries),
      animations: Object.fromEntries(animations),
      meta: { app: generator, image: file, format: "RGBA8888", size, scale: "1", related_multi_packs: related },
    };
  });
  return new Map(pages.map((page, index) => [names[index]!, `${JSON.stringify(page)}\n`]));
}
