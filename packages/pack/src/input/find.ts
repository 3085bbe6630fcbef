import { existsSync, readdirSync, realpathSync, statSync, type Stats } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fail, failTo } from "../errors.js";
import type { Job } from "../job.js";
import { limitFrames } from "../limits.js";
import { ownFiles } from "../output/ownership.js";

/** The files of one folder, or files that were named one after another. */
export interface Listing {
  /** The clip's name, for a folder. */
  name?: string;
  files: string[];
}

const imageName = /\.(png|jpe?g|jfif|webp|avif|gif|tiff?|svg)$/i;
export const videoName = /\.(mp4|m4v|mov|qt|webm|mkv|avi|mpe?g|m2v|m2?ts|ts|ogv|wmv|flv|3gp|mxf|y4m|apng)$/i;
const litter = /^(\.|(thumbs\.db|ehthumbs\.db|desktop\.ini|__macosx|@eadir|\$recycle\.bin|icon\r|node_modules)$)|~$/i;

// A fixed locale, so that the order is the same on every machine.
const collator = new Intl.Collator("en", { numeric: true, sensitivity: "accent" });

export function withoutExtension(file: string): string {
  return file.replace(/(?<=[^/\\])\.[a-z]\w{1,4}$/i, "");
}

function byName(a: string, b: string): number {
  return collator.compare(withoutExtension(a), withoutExtension(b)) || (a < b ? -1 : +(a > b));
}

function reading<Result>(path: string, read: (path: string) => Result): Result {
  try {
    return read(path);
  } catch (error) {
    failTo(`read ${path}`, error);
  }
}

function statOf(path: string): Stats {
  return reading(path, (each) => statSync(each));
}

/** A folder and the folders within it, each as a listing of its images. */
function listFolder(top: string, job: Job): Listing[] {
  const listings: Listing[] = [];
  const skipped: string[] = [];
  const out = existsSync(job.out) && realpathSync(job.out);
  let count = 0;

  const visit = (folder: string, trail: string[], ancestors: string[]): void => {
    const real = realpathSync(folder);
    if (ancestors.includes(real)) return;
    // Earlier output is not input, unless the user names its folder and writes elsewhere.
    const packed = trail.length || real === out ? ownFiles(folder) : undefined;
    const listing: Listing = { name: trail.join("/") || basename(resolve(top)), files: [] };
    listings.push(listing);
    const names = reading(folder, (path) => readdirSync(path)).filter(
      (name) => !litter.test(name) && !packed?.has(name),
    );
    limitFrames((count += names.filter((name) => imageName.test(name)).length), folder);
    for (const name of names.sort(byName)) {
      const path = join(folder, name);
      // A broken link matters only if it was meant to be a frame.
      const stats = imageName.test(name) || existsSync(path) ? statOf(path) : undefined;
      if (stats?.isDirectory()) visit(path, [...trail, name], [...ancestors, real]);
      else if (stats?.isFile() && imageName.test(name)) listing.files.push(path);
      else skipped.push(path);
    }
  };
  visit(top, [], []);

  const some = skipped.slice(0, 3).join(", ") + (skipped.length > 3 ? ` and ${skipped.length - 3} more` : "");
  const hint = skipped.some((path) => videoName.test(path)) ? " Name a video as an input of its own." : "";
  const found = listings.filter(({ files }) => files.length);
  if (!found.length) {
    fail(`${top} has no PNG, JPEG, WebP, AVIF, GIF, TIFF or SVG images${some && `, only ${some}`}.${hint}`);
  }
  if (some) job.warn(`skipped ${some}: not PNG, JPEG, WebP, AVIF, GIF, TIFF or SVG.${hint}`);
  return found;
}

/** Lists the inputs. Folders keep the order given. Files are sorted, because a shell puts `f_10` before `f_2`. */
export function findInputs(job: Job): Listing[] {
  const listings: Listing[] = [];
  for (const input of job.inputs) {
    const stats = statOf(input);
    const last = listings.at(-1);
    if (stats.isDirectory()) listings.push(...listFolder(input, job));
    else if (!stats.isFile()) fail(`cannot read ${input}: it is neither a file nor a folder.`);
    // `frames/*` brings the litter along.
    else if (job.inputs.length > 1 && !imageName.test(input) && litter.test(basename(input))) continue;
    else if (last && last.name === undefined) last.files.push(input);
    else listings.push({ files: [input] });
  }
  if (!listings.length) fail(`there are no images among ${job.inputs.join(", ")}.`);
  for (const { name, files } of listings) {
    if (name === undefined) files.sort((a, b) => byName(dirname(a), dirname(b)) || byName(basename(a), basename(b)));
  }
  return listings;
}
