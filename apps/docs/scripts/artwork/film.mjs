import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { attempt, run } from "../../../../scripts/run.mjs";
import { artFolder, cached, scratchFolder } from "./cache.mjs";

const lens = join(artFolder, "lens");
const output = join(artFolder, "film");

/** Video has no transparency, so the lens is laid on a wide backdrop. */
async function writeFrames({ frames, width }, folder) {
  const background = "#17123a";
  for (const [at, { file }] of frames.entries()) {
    await sharp(join(lens, file.replace("{width}", width)))
      .flatten({ background })
      .resize(1280, 720, { fit: "contain", background })
      .png({ compressionLevel: 1 })
      .toFile(join(folder, `${at}.png`));
  }
}

const hasFfmpeg = () => attempt(process.env.FFMPEG_PATH || "ffmpeg", ["-version"], { stdio: "ignore" });

async function packFilm(reel) {
  console.log("Packing the lens as a video. This happens once.");
  run("node", ["packages/pack/build.mjs"]);
  const { pack } = await import("scrollreel-pack");
  const frames = mkdtempSync(join(scratchFolder, "film-"));
  try {
    await writeFrames(reel, frames);
    await pack({ inputs: frames, out: output, layout: "video", fps: 24 });
  } finally {
    rmSync(frames, { recursive: true, force: true });
  }
}

/** Packs the lens's frames again, as a video. Without ffmpeg the site goes without it. */
export async function makeFilm() {
  const reel = readFileSync(join(lens, "reel.json"), "utf8");
  const digest = createHash("sha256")
    .update(reel)
    .update(readFileSync(new URL(import.meta.url)))
    .digest("hex");
  const film = cached({ name: "film", digest, output });
  if (film.isFresh()) return;
  if (hasFfmpeg()) await film.remake(() => packFilm(JSON.parse(reel)));
  else console.warn("ffmpeg was not found, so the site has no video. Install it or set FFMPEG_PATH, and start again.");
}
