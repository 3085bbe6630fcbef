import { maxClipEntries, maxComparisons, maxFrames } from "./limits.js";

/** Shortens text from a file to one line of a message. */
export function excerpt(text: string, length = 80): string {
  return text.slice(0, length).replace(/\s+/g, " ") + (text.length > length ? "…" : "");
}

/** Throws an error that names the file and the cause. */
export function refuse(url: string, reason: string, cause?: unknown): never {
  const file = excerpt(url, url.startsWith("data:") ? 40 : 500) || "the atlas";
  throw new Error(`scrollreel: cannot read ${file}: ${reason}`, cause ? { cause } : undefined);
}

export function limitFrames(count: number, url: string): void {
  if (count > maxFrames) refuse(url, `it has more than ${maxFrames} frames. Split it into several atlases.`);
}

export function limitClipEntries(count: number, url: string): void {
  if (count > maxClipEntries) refuse(url, `its clips list more than ${maxClipEntries} frames in all.`);
}

export function limitComparisons(count: number, url: string): void {
  if (count > maxComparisons)
    refuse(url, "it has too many tags or slices for its frames. Split it into several atlases.");
}

/** For a sound file of another program's format. `format` names it, as in "a CreateJS sprite sheet". */
export function refuseFormat(url: string, format: string, opening = "it is"): never {
  const remedy = "Export TexturePacker JSON instead, or read it with the parser option.";
  refuse(url, `${opening} ${format}, which is not a built-in format. ${remedy}`);
}
