import { basename, dirname, resolve } from "node:path";
import type { Group } from "./source.js";

export const imageName = /\.(a?png|jpe?g|jfif|webp|avif|gif|tiff?|svg)$/i;
export const videoName = /\.(mp4|m4v|mov|qt|webm|mkv|avi|mj?pe?g|m2v|m2?ts|ts|ogv|wmv|flv|3gp|mxf|y4m)$/i;

const systemNames = new Set([
  "thumbs.db",
  "ehthumbs.db",
  "desktop.ini",
  "__macosx",
  "@eadir",
  "$recycle.bin",
  "icon\r",
  "node_modules",
]);

/** Hidden files, editors' backups, and what systems leave in a folder. */
export function isLitter(name: string): boolean {
  return name.startsWith(".") || name.endsWith("~") || systemNames.has(name.toLowerCase());
}

export function withoutExtension(file: string): string {
  return file.replace(/(?<=[^/\\])\.[a-z]\w{1,4}$/i, "");
}

/** Makes a function that adds "-2", "-3" and so on to a name that it has seen. */
export function uniqueNames(): (name: string) => string {
  const uses = new Map<string, number>();
  return function unique(name: string): string {
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return count > 1 ? unique(`${name}-${count}`) : name;
  };
}

/** Gives clips of one name their parent folder's name too, so that each can be asked for. */
export function nameApart(groups: readonly Group[]): void {
  const seen = new Set<string | undefined>();
  const repeated = new Set<string | undefined>();
  for (const { name } of groups) {
    if (seen.has(name)) repeated.add(name);
    seen.add(name);
  }
  const unique = uniqueNames();
  for (const group of groups) {
    if (group.name === undefined) continue;
    const { file, kind } = group.sources[0];
    const folder = dirname(resolve(file));
    // A clip of stills is named by the folders that hold them, so its parent lies above those.
    const parent = kind === "still" ? resolve(folder, ...group.name.split("/").map(() => "..")) : folder;
    const name = repeated.has(group.name) ? `${basename(parent)}/${group.name}` : group.name;
    group.name = unique(name.normalize());
  }
}
