import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Reel } from "scrollreel/core";

export const generator = "scrollreel-pack";
export const reelName = "reel.json";

/** Images carry a digest of their contents, so a new pack never changes a file that the earlier reel names. */
export const imageName = /^(frame-\d+-\d+w|sheet-\d+)\.[\da-f]{10}\.(png|webp|avif|jpg)$/;
/** Files that pages link to directly keep their names. */
const extraName = /^(poster\.(png|webp|avif|jpg)|atlas(-\d+)?\.json)$/;

export function digestOf(...contents: (Uint8Array | string)[]): string {
  return contents.reduce((hash, content) => hash.update(content), createHash("sha256")).digest("hex");
}

/** Every file that a reel stands for, less `reel.json`. */
export function filesOf({ sheets = [], frames, widths = [], extras = [] }: Reel): string[] {
  const images = frames.flatMap(({ file }) => (file ? widths.map((width) => file.replace("{width}", `${width}`)) : []));
  return [...sheets.map(({ file }) => file), ...images, ...extras];
}

/**
 * The files in a folder that an earlier run wrote, if its `reel.json` is ours. A file counts only if the reel lists it
 * and its name is one that we give, so an edited reel cannot lead to the removal of anything else.
 */
export function ownFiles(folder: string): Set<string> | undefined {
  try {
    const reel: Reel = JSON.parse(readFileSync(join(folder, reelName), "utf8").replace(/^\ufeff/, ""));
    if (reel.generator !== generator || reel.version !== 1) return undefined;
    return new Set([reelName, ...filesOf(reel).filter((name) => imageName.test(name) || extraName.test(name))]);
  } catch {
    return undefined;
  }
}
