import { existsSync } from "node:fs";
import { mkdir, readFile, rename } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sharp from "sharp";

const WIDTH = 1920;
const HEIGHT = 1080;

/** Drifting spheres on a gradient. Ten squares along the top spell the frame's number in binary. */
export function drawing(frame: number): Buffer {
  const spheres = Array.from({ length: 60 }, (_, index) => {
    const angle = index * 2.4 + frame / 40;
    const [x, y] = [960 + Math.cos(angle) * index * 15, 560 + Math.sin(angle) * index * 8];
    return `<circle cx="${x}" cy="${y}" r="${30 + index}" fill="hsl(${index * 6},70%,55%)" stroke="#fff" stroke-width="2"/>`;
  });
  const bits = Array.from(
    { length: 10 },
    (_, bit) => `<rect x="${bit * 48}" width="48" height="48" fill="${(frame >> bit) & 1 ? "#fff" : "#000"}"/>`,
  );
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">` +
      `<linearGradient id="sky" y2="1"><stop stop-color="#124"/><stop offset="1" stop-color="#a57"/></linearGradient>` +
      `<rect width="100%" height="100%" fill="url(#sky)"/>${spheres.join("")}${bits.join("")}</svg>`,
  );
}

/** 1080p JPEG frames, kept between runs in the system's temporary folder. */
export async function jpegFrames(count: number): Promise<Buffer[]> {
  const folder = join(tmpdir(), "scrollreel-bench-frames-1");
  await mkdir(folder, { recursive: true });
  return Promise.all(
    Array.from({ length: count }, async (_, frame) => {
      const file = join(folder, `${frame}.jpg`);
      if (!existsSync(file)) {
        await sharp(drawing(frame)).jpeg({ quality: 64 }).toFile(`${file}.part`);
        await rename(`${file}.part`, file);
      }
      return readFile(file);
    }),
  );
}
