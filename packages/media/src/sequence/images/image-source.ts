import type { Size } from "../display-size.js";
import type { Footage, FrameSource, LoadState, SourceHost } from "../frame-source.js";
import { walkOutwards, worthwhile, type Travel } from "../travel.js";
import { coarseToFine } from "./coarse-to-fine.js";
import { decodeImage } from "./decode-image.js";
import { holdWorkerDecoder } from "./decoder.js";
import { createDownloads } from "./downloads.js";
import { createFrameCache } from "./frame-cache.js";
import type { ImageFile, Picture } from "./pictures.js";

/** How many frames jump the download queue, and roughly the milliseconds that each then takes. */
const URGENT_FRAMES = 12;
const DOWNLOAD_MS = 10;

/** The files of the frames that the playhead will reach first. */
function urgentFiles(pictures: readonly Picture[], travel: Travel, timed: boolean): ImageFile[] {
  // At rest a reader may go anywhere next, but the clock goes on.
  const limit = travel.speed > 0 || timed ? URGENT_FRAMES : 1;
  const files: ImageFile[] = [];
  walkOutwards(travel, 4, (frame, offset) => {
    const picture = pictures[frame];
    if (picture && worthwhile(travel, DOWNLOAD_MS, offset)) files.push(picture.file);
    return files.length >= limit ? "stop" : undefined;
  });
  return files;
}

function countFiles(files: readonly ImageFile[]): LoadState {
  let loaded = 0;
  let failed = 0;
  for (const file of files) {
    if (file.blob) loaded++;
    else if (file.failed) failed++;
  }
  return { loaded, failed, total: files.length, share: (loaded + failed) / files.length };
}

/** Frames from image files, each of which holds one frame or a sheet of them. */
export function createImageSource(
  pictures: readonly Picture[],
  { clips, poster }: Omit<Footage, "durations">,
  host: SourceHost,
): FrameSource {
  const { travel, signal } = host;
  const footage: Footage = { durations: pictures.map(({ duration }) => duration), clips, poster };
  const downloads = createDownloads(signal, onSettled);
  const decode = host.worker ? holdWorkerDecoder(signal) : decodeImage;
  const cache = createFrameCache(pictures, travel, decode, signal, onSettled);
  /** The files of the frames that play, in the order to load them. */
  let files: readonly ImageFile[] = [];
  let loadState = countFiles(files);

  function onSettled(error?: unknown): void {
    loadState = countFiles(files);
    if (error) host.report(error);
    host.changed();
  }

  function enqueueFiles(): void {
    downloads.enqueue(files);
    loadState = countFiles(files);
  }

  const sizeOf = (frame: number): Size | undefined => pictures[frame]?.size ?? cache.assumedSize();

  return {
    footage: () => footage,
    loadState: () => loadState,
    decodedBytes: cache.bytes,
    sizeOf,
    select(frames) {
      files = coarseToFine(frames.flatMap((frame) => pictures[frame]?.file ?? []));
      enqueueFiles();
    },
    plan({ fitted, budget, maxFrames, concurrency, timed }) {
      // Only a list of URLs has no size at first, and it has no widths to choose from either.
      const size = fitted(sizeOf(travel.frameOf(0)) ?? { width: 1, height: 1 });
      cache.plan({ fitted, budget: budget(size), maxFrames });
      downloads.start(urgentFiles(pictures, travel, timed), size.width, concurrency);
    },
    decoded(frame) {
      const picture = pictures[frame];
      return picture && cache.get(picture);
    },
    statusOf(frame) {
      const file = pictures[frame]?.file;
      if (file?.failed) return "failed";
      return file?.blob ? "arrived" : "loading";
    },
    retry() {
      for (const { file } of pictures) {
        if (!file.failed) continue;
        file.failed = false;
        file.asked = undefined;
      }
      enqueueFiles();
    },
  };
}
