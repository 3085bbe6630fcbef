// Draws 1080p footage, and encodes it in each way that is compared. It is kept in the system's temporary folder.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { drawing } from "../sequence/frames.js";

export const FRAMES = 240;

export interface Encoding {
  name: string;
  /** The video file, or the sequence's folder, within `folder`. */
  path: string;
  bytes: number;
  ssim: number;
}

export interface Footage {
  folder: string;
  sequence: Encoding;
  packed: Encoding;
  /** The packed video of the lowest quality, in steps of 4, whose SSIM is no lower than the sequence's. */
  matched: Encoding;
  ordinary: Encoding;
}

const folder = join(tmpdir(), "scrollreel-bench-video-1");
const packer = (file: string): string => fileURLToPath(new URL(`../../packages/pack/${file}`, import.meta.url));
const STILLS = "-framerate 30 -i stills/%d.png";

function ffmpeg(args: string): string {
  const { status, stderr } = spawnSync("ffmpeg", ["-y", ...args.split(" ")], { cwd: folder, encoding: "utf8" });
  if (status !== 0) throw new Error(`This benchmark needs ffmpeg, which failed: ${stderr}`);
  return stderr;
}

/** Against the drawn frames, in RGB, on every fifth frame. Five shares no factor with the key frames' distance. */
function ssimOf(input: string): number {
  const sample = "framestep=5,settb=1/30,setpts=N,format=gbrp";
  const log = ffmpeg(`${input} ${STILLS} -lavfi [0]${sample}[a];[1]${sample}[b];[a][b]ssim -f null -`);
  return Number(/All:([\d.]+)/.exec(log)?.[1]);
}

function pack(out: string, flags: string): { frames?: { file: string }[]; videos?: { file: string }[] } {
  console.error(`packing ${out}`);
  const args = [packer("bin.cjs"), "stills", "--fps", "30", "--out", out, ...flags.split(" ")];
  execFileSync(process.execPath, args, { cwd: folder, stdio: "pipe" });
  return JSON.parse(readFileSync(join(folder, out, "reel.json"), "utf8"));
}

function measureVideo(name: string, path: string): Encoding {
  return { name, path, bytes: statSync(join(folder, path)).size, ssim: ssimOf(`-i ${path}`) };
}

function packVideo(quality: number): Encoding {
  const out = `video-${quality}`;
  const { videos = [] } = pack(out, `--layout video --quality ${quality}`);
  return measureVideo(`Packed video, quality ${quality}`, `${out}/${videos[0]?.file}`);
}

function packSequence(): Encoding {
  const { frames = [] } = pack("sequence", "--layout sequence --format webp");
  const files = frames.map(({ file }) => `sequence/${file.replace("{width}", "1920")}`);
  writeFileSync(join(folder, "sequence.txt"), files.map((file) => `file '${file}'\n`).join(""));
  const bytes = files.reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
  return { name: "WebP sequence", path: "sequence", bytes, ssim: ssimOf("-r 30 -f concat -safe 0 -i sequence.txt") };
}

function matchSsim(target: number, start: Encoding, startQuality: number): Encoding {
  let best = start;
  if (start.ssim < target) {
    for (let quality = startQuality + 4; best.ssim < target && quality <= 100; quality += 4) best = packVideo(quality);
    return best;
  }
  for (let quality = startQuality - 4; quality > 0; quality -= 4) {
    const lower = packVideo(quality);
    if (lower.ssim < target) break;
    best = lower;
  }
  return best;
}

async function drawStills(): Promise<void> {
  const stills = join(folder, "stills");
  if (existsSync(stills) && readdirSync(stills).length === FRAMES) return;
  mkdirSync(stills, { recursive: true });
  const frames = Array.from({ length: FRAMES }, (_, frame) => sharp(drawing(frame)).removeAlpha());
  await Promise.all(frames.map((still, frame) => still.png({ compressionLevel: 1 }).toFile(`${stills}/${frame}.png`)));
}

/** `fresh` makes it again, as is needed after a change to the packer. */
export async function makeFootage(fresh: boolean): Promise<Footage> {
  const record = join(folder, "footage.json");
  if (fresh) rmSync(folder, { recursive: true, force: true });
  if (existsSync(record)) return JSON.parse(readFileSync(record, "utf8"));

  console.error("Making the footage. This takes some minutes, once.");
  execFileSync(process.execPath, [packer("build.mjs")]);
  await drawStills();
  const packed = packVideo(80);
  ffmpeg(`-stream_loop 9 -i ${packed.path} -c copy -movflags +faststart long.mp4`);
  ffmpeg(`${STILLS} -vf scale=out_color_matrix=bt709,format=yuv420p -colorspace bt709 -c:v libx264 ordinary.mp4`);
  const sequence = packSequence();
  const ordinary = measureVideo("Ordinary MP4", "ordinary.mp4");
  const footage = { folder, sequence, packed, ordinary, matched: matchSsim(sequence.ssim, packed, 80) };
  writeFileSync(record, JSON.stringify(footage));
  return footage;
}
