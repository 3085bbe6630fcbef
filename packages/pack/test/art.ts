import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { loadAtlas } from "scrollreel/core";
import sharp from "sharp";
import { test as base } from "vitest";

/** `at` gives a path within a fresh folder. */
export const test = base.extend<{ at: (...parts: string[]) => string }>({
  // oxlint-disable-next-line no-empty-pattern
  at: async ({}, provide) => {
    const folder = mkdtempSync(join(tmpdir(), "pack test é "));
    await provide((...parts) => join(folder, ...parts));
    rmSync(folder, { recursive: true, force: true });
  },
});

/** RGBA noise that differs with the seed, within a clear margin that is wider on the left than on top. */
export function art(seed, width = 12, height = 10, margin = 0, translucent = false) {
  const data = Buffer.alloc(width * height * 4);
  let state = seed + 1;
  const next = () => (state = (state * 48_271) % 0x7fffffff) % 255;
  for (let y = margin; y < height - margin; y++) {
    for (let x = 2 * margin; x < width; x++) {
      data.set([next(), next(), next(), translucent ? next() + 1 : 255], (y * width + x) * 4);
    }
  }
  return { data, width, height };
}

export const imageOf = ({ data, width, height }) => sharp(data, { raw: { width, height, channels: 4 } });

export function put(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
  return path;
}

export const save = async (path, pixels) => put(path, await imageOf(pixels).png().toBuffer());

/** Saves frames as `f_1.png` and on. */
export async function saveAll(folder, frames) {
  for (const [index, pixels] of frames.entries()) await save(join(folder, `f_${index + 1}.png`), pixels);
  return frames;
}

export const pixelsOf = (path) => sharp(readFileSync(path)).ensureAlpha().raw().toBuffer({ resolveWithObject: true });

/** Reads a packed folder with the real reader, and draws every frame in its full box. */
export async function unpack(out, file = "reel.json") {
  const fetch = async (name) => readFileSync(join(out, name));
  const atlas = await loadAtlas(await fetch(file), file, { fetch });
  const sheets = await Promise.all(atlas.sheets.map(({ url }) => pixelsOf(join(out, url))));
  const pictures = atlas.frames.map((frame) => {
    const { data: sheet, info } = sheets[frame.sheet];
    const data = Buffer.alloc(frame.sourceWidth * frame.sourceHeight * 4);
    for (let row = 0; row < frame.height; row++) {
      const from = ((frame.y + row) * info.width + frame.x) * 4;
      sheet.copy(data, ((frame.offsetY + row) * frame.sourceWidth + frame.offsetX) * 4, from, from + frame.width * 4);
    }
    return { data, width: frame.sourceWidth, height: frame.sourceHeight };
  });
  return { ...atlas, pictures };
}

/** Everything in a folder, hidden files too. */
export function contents(folder) {
  if (!existsSync(folder)) return undefined;
  const read = (path) => (statSync(path).isFile() ? readFileSync(path, "base64") : "folder");
  return Object.fromEntries(readdirSync(folder).map((name) => [name, read(join(folder, name))]));
}
