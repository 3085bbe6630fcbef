import { createHash } from "node:crypto";
import { createReadStream, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Reel, VideoReel } from "@scrollreel/atlas";

export const generator = "scrollreel-pack";
export const reelName = "reel.json";

/** Images and videos carry a digest of their contents, so a new pack never changes a file that the earlier reel names. */
export const digestedName =
  /^((frame-\d+-\d+w|sheet-\d+)\.[\da-f]{10}\.(png|webp|avif|jpg)|video-\d+w\.[\da-f]{10}\.mp4)$/;
/** Files that pages link to directly keep their names. */
const extraName = /^(poster\.(png|webp|avif|jpg)|atlas(-\d+)?\.json)$/;

const shortDigestLength = 10;

export function digestOf(...contents: (Uint8Array | string)[]): string {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(content);
  return hash.digest("hex");
}

/** The digest that goes in a file's name. */
export function shortDigestOf(...contents: Uint8Array[]): string {
  return digestOf(...contents).slice(0, shortDigestLength);
}

/** The same for a file that may be too large to hold. */
export async function shortDigestOfFile(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("hex").slice(0, shortDigestLength);
}

/** Every file that a reel stands for, less `reel.json`. */
export function filesOf(reel: Reel | VideoReel): string[] {
  const { extras = [] } = reel;
  if (reel.layout === "video") return [...reel.videos.map(({ file }) => file), ...extras];
  const { sheets = [], frames, widths = [] } = reel;
  const images = frames.flatMap(({ file }) => (file ? widths.map((width) => file.replace("{width}", `${width}`)) : []));
  return [...sheets.map(({ file }) => file), ...images, ...extras];
}

/**
 * The files in a folder that an earlier run wrote, if its `reel.json` is ours. A file counts only if the reel lists it
 * and its name is one that we give, so an edited reel cannot lead to the removal of anything else.
 */
export function ownFiles(folder: string): Set<string> | undefined {
  try {
    const reel: Reel | VideoReel = JSON.parse(readFileSync(join(folder, reelName), "utf8").replace(/^\ufeff/, ""));
    const knownVersion = reel.layout === "video" ? 2 : 1;
    if (reel.generator !== generator || reel.version !== knownVersion) return undefined;
    return new Set([reelName, ...filesOf(reel).filter((name) => digestedName.test(name) || extraName.test(name))]);
  } catch {
    return undefined;
  }
}
