// Small videos made with ffmpeg, and what ffmpeg itself decodes from them.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onPath } from "../../scripts/browsers.mjs";
import { scratchFolder } from "../harness/scratch.js";
import { withEdits, type FilmEdit } from "./edit-lists.js";
import { fileRoute, type Serving } from "./serve-film.js";

export const hasFfmpeg = Boolean(onPath("ffmpeg"));

export interface Film {
  bytes: Buffer;
  /** Every frame that shows, upright, as RGBA. */
  pixels: Buffer;
  /** The progress at which each frame starts, and then 1. */
  edges: number[];
}

const [width, height, count] = [96, 64, 48];

/** Drifting colours, so that a frame decoded from the wrong references is wrong all over, under a number in binary. */
function drawFrames(): Buffer {
  const data = Buffer.alloc(width * height * 3 * count);
  for (let at = 0; at < data.length / 3; at++) {
    const [x, y, frame] = [at % width, Math.floor(at / width) % height, Math.floor(at / width / height)];
    const wave = (phase: number) => 128 + 90 * Math.sin(phase);
    const bit = 255 * ((frame >> (x >> 4)) & 1);
    data.set(y < 16 ? [bit, bit, bit] : [wave((x + frame * 3) / 14), wave((y + frame * 2) / 11), x * 2], at * 3);
  }
  return data;
}

const words = (text: string) => text.split(" ");
const tags = "-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1";
const h264 = `-c:v libx264 -pix_fmt yuv420p -crf 18 ${tags}`;
const bFrames = "-x264-params bframes=3:b-adapt=0:scenecut=0";
const vp9 = `-c:v libvpx-vp9 -pix_fmt yuv420p -crf 20 -b:v 0 -cpu-used 8 ${tags}`;
/** Frames 10 to 19 last three times as long as the others. */
const uneven = "-vf setpts=(N+2*clip(N-10\\,0\\,10))/30/TB -fps_mode passthrough";

/** How to make each file: from the drawn frames, or by copying the packets of another. */
const recipes: Record<string, string | { from: string; before?: string; after?: string; edits?: FilmEdit[] }> = {
  "short-groups.mp4": `${h264} -g 8 -bf 0 -movflags +faststart`,
  "b-frames.mp4": `${h264} -g 12 ${bFrames} -movflags +faststart`,
  "open-groups.mp4": `${h264} -g 10 ${bFrames}:open-gop=1`,
  "one-key.mp4": `${h264} -g 999 ${bFrames}`,
  "variable.mp4": `${uneven} ${h264} -g 12 ${bFrames}`,
  "edit-list.mp4": { from: "b-frames.mp4", before: "-ss 0.25" },
  "cut-end.mp4": { from: "b-frames.mp4", edits: [{ from: 3, frames: 30 }] },
  "rearranged.mov": {
    from: "b-frames.mp4",
    edits: [
      { from: 27, frames: 12 },
      { from: 3, frames: 27 },
    ],
  },
  "trimmed-90.mp4": { from: "rotated-90.mov", before: "-ss 0.25" },
  "late-start.mp4": { from: "b-frames.mp4", after: "-output_ts_offset 2" },
  "rotated-90.mov": { from: "b-frames.mp4", after: "-metadata:s:v rotate=90" },
  "rotated-180.mp4": { from: "b-frames.mp4", after: "-metadata:s:v rotate=180" },
  "rotated-270.mp4": { from: "b-frames.mp4", after: "-metadata:s:v rotate=270" },
  "fragmented.mp4": { from: "b-frames.mp4", after: "-movflags frag_keyframe+empty_moov" },
  "long-sound.mov": `-f lavfi -i sine=d=4 ${h264} -g 12 ${bFrames}`,
  "untagged.mp4": "-c:v libx264 -pix_fmt yuv420p -g 8",
  "vp9.webm": `${vp9} -g 12`,
  "variable.webm": `${uneven} ${vp9} -g 999`,
  "vp8.webm": "-f lavfi -i sine=d=4 -c:v libvpx -pix_fmt yuv420p -crf 6 -b:v 1M -g 12",
  "alpha.webm": `-vf format=rgba,colorchannelmixer=aa=0.5 ${vp9} -pix_fmt yuva420p -g 12`,
  "prores.mov": "-c:v prores",
  "sound.mp4": { from: "long-sound.mov", after: "-vn" },
  "half-size.mp4": `-vf scale=48:32 ${h264} -g 8`,
  // Every frame is a key frame, and noise makes it large, so that a part of the file is a part of the video.
  "heavy.mp4": `-vf noise=alls=20:allf=t ${h264} -crf 1 -g 1 -movflags +faststart`,
  "heavy-index-last.mp4": { from: "heavy.mp4" },
  "heavy-late.mp4": { from: "heavy.mp4", after: "-output_ts_offset 2 -movflags +faststart" },
  "heavy.webm": `-vf noise=alls=20:allf=t ${vp9} -crf 1 -g 4`,
};

let scratch: string | undefined;
const paths = new Map<string, string>();
const run = (program: string, args: string[], input?: Buffer) =>
  execFileSync(program, ["-v", "error", ...args], { input, maxBuffer: 1e8 });

export function pathOf(name: string): string {
  scratch ??= scratchFolder().folder;
  const path = join(scratch, name);
  if (paths.has(name)) return path;
  const recipe = recipes[name];
  if (typeof recipe === "string") {
    const input = `-f rawvideo -pix_fmt rgb24 -s ${width}x${height} -r 30 -i -`;
    run("ffmpeg", [...words(`${input} ${recipe} -threads 1`), path], drawFrames());
  } else {
    const { from, before = "-nostdin", after = "-y", edits } = recipe;
    run("ffmpeg", [...words(before), "-i", pathOf(from), "-c", "copy", ...words(after), path]);
    if (edits) writeFileSync(path, withEdits(readFileSync(path), edits));
  }
  paths.set(name, path);
  return path;
}

export const bytesOf = (name: string) => readFileSync(pathOf(name));

/** Decodes a file with ffmpeg. The times of its frames come with the pixels, as a list of checksums. */
export function decodeFilm(path: string): Film {
  scratch ??= scratchFolder().folder;
  const list = join(scratch, "frames.txt");
  const output = "-an -fps_mode passthrough -enc_time_base 1:30";
  const pixels = run("ffmpeg", [
    "-y",
    "-i",
    path,
    ...words(`${output} -f framecrc`),
    list,
    ...words(`${output} -f rawvideo -pix_fmt rgba -`),
  ]);
  const times = [...readFileSync(list, "utf8").matchAll(/^0, +\S+, +(\S+),/gm)].map((match) => Number(match[1]));
  const span = times.at(-1) + 1 - times[0];
  return { bytes: readFileSync(path), pixels, edges: [...times.map((time) => (time - times[0]) / span), 1] };
}

const films = new Map<string, Film>();

export function film(name: string): Film {
  if (!films.has(name)) films.set(name, decodeFilm(pathOf(name)));
  return films.get(name);
}

/** Routes for films, and for ffmpeg's pixels of each, which the page compares its canvas with. */
export function filmRoutes(names: string[], serving?: Serving) {
  const routes = {};
  for (const name of names) {
    routes[`/${name}`] = fileRoute(film(name).bytes, { ...serving });
    routes[`/${name}.rgba`] = film(name).pixels;
  }
  return routes;
}
