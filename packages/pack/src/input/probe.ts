import { basename } from "node:path";
import { fail } from "../errors.js";
import type { Job } from "../job.js";
import { limitFrames } from "../limits.js";
import { mapPool, workersFor } from "../pool.js";
import type { Listing } from "./find.js";
import { probeImage } from "./image.js";
import { nameApart, videoName, withoutExtension } from "./names.js";
import type { Group, Source } from "./source.js";
import { probeVideo } from "./video/probe-video.js";
import { holdsVideo } from "./video/recognize.js";

/** A name that is not a video's settles nothing: downloads lose their extension, and many a ".gif" is an MP4. */
async function probeFile(file: string, job: Job): Promise<Source> {
  if (videoName.test(file)) return probeVideo(file, job);
  const image = await probeImage(file, job);
  if (image) return image;
  const isVideo = await holdsVideo(file, job);
  const notImage = `cannot read ${file}: it is not a PNG, JPEG, WebP, AVIF, GIF, TIFF or SVG image`;
  if (isVideo === "unknown") fail(`${notImage}. If it is a video, install ffmpeg, or name it with --ffmpeg.`);
  if (!isVideo) fail(`${notImage}, nor a video that ffmpeg reads.`);
  return probeVideo(file, job);
}

/** A listing's stills make one group, and each animation or video makes its own. */
function groupSources(sources: readonly Source[], name: string | undefined): Group[] {
  const groups: Group[] = [];
  let stills: Group | undefined;
  for (const source of sources) {
    if (source.kind !== "still") {
      groups.push({ name: withoutExtension(basename(source.file)), sources: [source] });
    } else if (stills) {
      stills.sources.push(source);
    } else {
      stills = { name, sources: [source] };
      groups.push(stills);
    }
  }
  return groups;
}

function warnOfUnusedOptions(groups: readonly Group[], job: Job): void {
  const has = (kind: Source["kind"]): boolean => groups.some(({ sources }) => sources[0].kind === kind);
  if (!has("video") && (job.start ?? job.end) !== undefined) job.warn("--start and --end apply to video only.");
  if (has("animation") && job.fps) job.warn("--fps does not apply to animated images, which keep their own delays.");
}

/** Reads every input's header, and groups the inputs into clips. */
export async function probeInputs(listings: readonly Listing[], job: Job): Promise<Group[]> {
  const groups: Group[] = [];
  let count = 0;
  for (const { name, files } of listings) {
    for (const [index, file] of files.entries()) limitFrames(count + index + 1, file);
    const sources = await mapPool(files, workersFor(1), job.signal, (file) => probeFile(file, job));
    for (const source of sources) {
      count += source.count;
      limitFrames(count, source.file);
    }
    groups.push(...groupSources(sources, name));
  }
  nameApart(groups);
  warnOfUnusedOptions(groups, job);
  return groups;
}
