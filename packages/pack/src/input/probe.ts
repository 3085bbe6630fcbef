import { basename } from "node:path";
import type { Job } from "../job.js";
import { limitFrames } from "../limits.js";
import { mapPool, workersFor } from "../pool.js";
import type { Listing } from "./find.js";
import { probeImage } from "./image.js";
import { nameApart, videoName, withoutExtension } from "./names.js";
import type { Group, Source } from "./source.js";
import { probeVideo } from "./video/probe-video.js";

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
  const probe = (file: string): Promise<Source> =>
    videoName.test(file) ? probeVideo(file, job) : probeImage(file, job);
  const groups: Group[] = [];
  let count = 0;
  for (const { name, files } of listings) {
    for (const [index, file] of files.entries()) limitFrames(count + index + 1, file);
    const sources = await mapPool(files, workersFor(1), job.signal, probe);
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
