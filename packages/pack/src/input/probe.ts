import { basename, dirname, resolve } from "node:path";
import type { Job } from "../job.js";
import { limitFrames } from "../limits.js";
import { mapPool, workersFor } from "../pool.js";
import { videoName, withoutExtension, type Listing } from "./find.js";
import { probeImage } from "./image.js";
import { isAnimatedPng } from "./sniff.js";
import type { Group, Source } from "./source.js";
import { probeVideo } from "./video.js";

async function probe(file: string, job: Job): Promise<Source> {
  if (videoName.test(file)) return probeVideo(file, job);
  const image = await probeImage(file, job);
  return /\.png$/i.test(file) && (await isAnimatedPng(file)) ? probeVideo(file, job) : image;
}

/** Gives clips of one name their parent folder's name too, so that each can be asked for. */
function nameApart(groups: Group[]): void {
  const uses = new Map<string | undefined, number>();
  for (const { name } of groups) uses.set(name, (uses.get(name) ?? 0) + 1);
  const unique = uniqueNames();
  for (const group of groups) {
    if (group.name === undefined) continue;
    const { file, kind } = group.sources[0]!;
    const folder = dirname(resolve(file));
    const above = kind === "still" ? resolve(folder, ...group.name.split("/").map(() => "..")) : folder;
    group.name = unique((uses.get(group.name)! > 1 ? `${basename(above)}/${group.name}` : group.name).normalize());
  }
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

/** Reads every input's header. A folder's stills make one clip, and each animation or video makes its own. */
export async function probeInputs(listings: readonly Listing[], job: Job): Promise<Group[]> {
  const groups: Group[] = [];
  let count = 0;
  for (const { name, files } of listings) {
    limitFrames(count + files.length, files.at(-1)!);
    let stills: Group | undefined;
    for (const source of await mapPool(files, workersFor(1), job.signal, (file) => probe(file, job))) {
      limitFrames((count += source.count), source.file);
      if (source.kind !== "still") groups.push({ name: withoutExtension(basename(source.file)), sources: [source] });
      else if (stills) stills.sources.push(source);
      else groups.push((stills = { name, sources: [source] }));
    }
  }
  nameApart(groups);

  const has = (kind: Source["kind"]): boolean => groups.some(({ sources }) => sources[0]!.kind === kind);
  if (!has("video") && (job.start ?? job.end) !== undefined) job.warn("--start and --end apply to video only.");
  if (has("animation") && job.fps) job.warn("--fps does not apply to animated images, which keep their own delays.");
  return groups;
}
