import { existsSync, readdirSync, realpathSync, statSync, type Stats } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fail, failTo } from "../errors.js";
import type { Job } from "../job.js";
import { limitFrames } from "../limits.js";
import { ownFiles } from "../output/ownership.js";
import { imageName, isLitter, videoName } from "./names.js";
import { sortNames, sortPaths } from "./order.js";
import { expandWildcards } from "./wildcards.js";

/** The files of one folder, or files that were named one after another. */
export interface Listing {
  /** The clip's name, for a folder. */
  name?: string;
  files: string[];
}

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    failTo(`read ${path}`, error);
  }
}

function statOf(path: string): Stats {
  return reading(path, () => statSync(path));
}

/** A folder and the folders within it, each as a listing of its images, and the files that are not images. */
function walk(top: string, out: string): { listings: Listing[]; skipped: string[] } {
  const listings: Listing[] = [];
  const skipped: string[] = [];
  const realOut = existsSync(out) ? realpathSync(out) : undefined;
  let count = 0;

  const visit = (folder: string, trail: string[], ancestors: string[]): void => {
    const real = realpathSync(folder);
    if (ancestors.includes(real)) return;
    // Earlier output is not input, unless the user names its folder and writes elsewhere.
    const packed = trail.length || real === realOut ? ownFiles(folder) : undefined;
    const listing: Listing = { name: trail.join("/") || basename(resolve(top)), files: [] };
    listings.push(listing);
    const names = reading(folder, () => readdirSync(folder)).filter((name) => !isLitter(name) && !packed?.has(name));
    count += names.filter((name) => imageName.test(name)).length;
    limitFrames(count, folder);
    for (const name of sortNames(names)) {
      const path = join(folder, name);
      // A broken link matters only if it was meant to be a frame.
      const stats = imageName.test(name) || existsSync(path) ? statOf(path) : undefined;
      if (stats?.isDirectory()) visit(path, [...trail, name], [...ancestors, real]);
      else if (stats?.isFile() && imageName.test(name)) listing.files.push(path);
      else skipped.push(path);
    }
  };
  visit(top, [], []);
  return { listings: listings.filter(({ files }) => files.length), skipped };
}

function listFolder(top: string, job: Job): Listing[] {
  const { listings, skipped } = walk(top, job.out);
  const some = skipped.slice(0, 3).join(", ") + (skipped.length > 3 ? ` and ${skipped.length - 3} more` : "");
  const hint = skipped.some((path) => videoName.test(path)) ? " Name a video as an input of its own." : "";
  if (!listings.length) {
    fail(`${top} has no PNG, JPEG, WebP, AVIF, GIF, TIFF or SVG images${some && `, only ${some}`}.${hint}`);
  }
  if (some) job.warn(`skipped ${some}: not PNG, JPEG, WebP, AVIF, GIF, TIFF or SVG.${hint}`);
  return listings;
}

/** Lists the inputs. Folders keep the order given. Files are sorted, because a shell puts `f_10` before `f_2`. */
export function findInputs(job: Job): Listing[] {
  const inputs = job.inputs.flatMap(expandWildcards);
  const listings: Listing[] = [];
  for (const input of inputs) {
    const stats = statOf(input);
    if (stats.isDirectory()) {
      listings.push(...listFolder(input, job));
      continue;
    }
    if (!stats.isFile()) fail(`cannot read ${input}: it is neither a file nor a folder.`);
    // A shell's `frames/*` brings the litter along.
    if (inputs.length > 1 && !imageName.test(input) && isLitter(basename(input))) continue;
    const last = listings.at(-1);
    if (last && last.name === undefined) last.files.push(input);
    else listings.push({ files: [input] });
  }
  if (!listings.length) fail(`there are no images among ${job.inputs.join(", ")}.`);
  return listings.map((listing) => (listing.name === undefined ? { files: sortPaths(listing.files) } : listing));
}
