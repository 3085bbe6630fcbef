// What every layout of a reel reads alike.
import { fail } from "@scrollreel/core/internal";
import { withoutDiskFolder } from "../disk-paths.js";
import { maxFrames } from "../limits.js";
import type { Clip } from "../model.js";
import { resolveUrl } from "../resolve-url.js";
import type { Reel } from "./format.js";

/** Stored widths of one picture. */
export const maxWidths = 16;

/** Throws an error that names the field, unless the condition holds. */
export function requireField(holds: boolean, field: string, url: string): asserts holds {
  if (!holds) fail(`${url} is not a valid reel.json: "${field}" is missing or wrong. Pack it with scrollreel-pack.`);
}

export function isPositive(value: unknown): value is number {
  return typeof value === "number" && value > 0 && value < Infinity;
}

/** A field that holds a list. One that is left out is empty. */
export function listField<Item>(items: readonly Item[] | undefined, field: string, url: string): readonly Item[] {
  if (items === undefined) return [];
  requireField(Array.isArray(items) && !items.includes(null), field, url);
  if (items.length > maxFrames) fail(`${url} has more than ${maxFrames} ${field}. Split it.`);
  return items;
}

/** The address of a file that the reel names. `width` goes in the place of `{width}`. */
export function fileUrl(file: unknown, url: string, width?: number): string {
  requireField(typeof file === "string", "file", url);
  return resolveUrl(withoutDiskFolder(file.replaceAll("{width}", `${width}`)), url);
}

export function readPoster(poster: unknown, url: string): string | undefined {
  if (!poster) return undefined;
  requireField(typeof poster === "string", "poster", url);
  return fileUrl(poster, url);
}

export function readClips(clips: Reel["clips"], frameCount: number, url: string): Clip[] {
  const isFrame = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < frameCount;
  return listField(clips, "clips", url).map(({ name, frames, direction, repeat }) => {
    requireField(Array.isArray(frames) && frames.every(isFrame), "clips", url);
    return { name: `${name ?? ""}`.normalize(), frames, direction: direction ?? "forward", repeat };
  });
}
