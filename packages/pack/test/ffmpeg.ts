import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

export const hasFfmpeg = spawnSync("ffmpeg", ["-version"]).status === 0;

export const ffmpeg = (args: string[], input?: Buffer) =>
  execFileSync("ffmpeg", ["-v", "error", "-y", ...args], { input, maxBuffer: 2 ** 28 });

export const ffprobe = (file: string, ...args: string[]) =>
  JSON.parse(execFileSync("ffprobe", ["-v", "error", "-of", "json", ...args, file], { encoding: "utf8" }));

/** Frame n is grey of level 4n, which survives any codec. */
export const greyFrames = (count: number, width = 32, height = 32) =>
  Buffer.concat(Array.from({ length: count }, (_, index) => Buffer.alloc(width * height * 3, index * 4)));

export const numberOf = (pixels: Uint8Array) => Math.round(pixels[0] / 4);

/** Writes a film of up to 64 numbered frames. `options` are ffmpeg's, from after its first input. */
export function numberedFilm(path: string, count: number, rate: number | string, ...options: string[]) {
  const raw = ["-f", "rawvideo", "-pix_fmt", "rgb24", "-s", "32x32", "-r", `${rate}`, "-i", "-"];
  ffmpeg([...raw, ...options, path], greyFrames(count));
  return path;
}

/** Copies an MP4 with a quarter turn in its track's matrix. ffmpeg's option for that differs between releases. */
export function turned(from: string, to: string) {
  const bytes = readFileSync(from);
  const matrixAt = bytes.indexOf("tkhd") + 44;
  for (const [index, value] of [0, 1, 0, -1, 0].entries()) bytes.writeInt32BE(value * 0x10000, matrixAt + 4 * index);
  writeFileSync(to, bytes);
  return to;
}

export const range = (from: number, to: number, step = 1) =>
  Array.from({ length: Math.ceil((to - from) / step) }, (_, index) => from + index * step);
