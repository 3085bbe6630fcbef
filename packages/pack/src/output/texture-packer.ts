import type { Reel, ReelFrame } from "@scrollreel/atlas";
import { generator } from "./ownership.js";

function entryOf(frame: ReelFrame, fps: number | undefined): object {
  const { x, y, width, height, offsetX = 0, offsetY = 0, sourceWidth = width, sourceHeight = height } = frame;
  return {
    frame: { x, y, w: width, h: height },
    rotated: false,
    trimmed: width !== sourceWidth || height !== sourceHeight,
    spriteSourceSize: { x: offsetX, y: offsetY, w: width, h: height },
    sourceSize: { w: sourceWidth, h: sourceHeight },
    duration: frame.duration ?? (fps && 1000 / fps),
  };
}

/** Pixi looks an animation's frames up within one page, so each page lists its own share. */
function animationsOn(sheet: number, { frames, clips = [] }: Reel): object {
  const shares = clips.map((clip) => {
    const own = clip.frames.map((index) => frames[index]).filter((frame) => frame?.sheet === sheet);
    return { name: clip.name, frameNames: own.map((frame) => frame?.name) };
  });
  const present = shares.filter(({ frameNames }) => frameNames.length);
  return Object.fromEntries(present.map(({ name, frameNames }) => [name, frameNames]));
}

const pageName = (sheet: number): string => (sheet ? `atlas-${sheet}.json` : "atlas.json");

/** The sheets as TexturePacker's JSON hash, by file name: one file a sheet, linked as a Pixi multipack. */
export function texturePackerFiles(reel: Reel): Map<string, string> {
  const { sheets = [], frames, fps } = reel;
  const laterPages = [...sheets.keys()].slice(1).map(pageName);
  const files = new Map<string, string>();
  for (const [sheet, { file, width, height }] of sheets.entries()) {
    const own = frames.filter((frame) => frame.sheet === sheet);
    const page = {
      frames: Object.fromEntries(own.map((frame) => [frame.name, entryOf(frame, fps)])),
      animations: animationsOn(sheet, reel),
      meta: {
        app: generator,
        image: file,
        format: "RGBA8888",
        size: { w: width, h: height },
        scale: "1",
        related_multi_packs: sheet === 0 && laterPages.length ? laterPages : undefined,
      },
    };
    files.set(pageName(sheet), `${JSON.stringify(page)}\n`);
  }
  return files;
}
