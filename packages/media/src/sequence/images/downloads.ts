import { holdBlob } from "../../assets/cache.js";
import { absoluteUrl } from "../../assets/image.js";
import type { ImageFile } from "./pictures.js";

/** Fetches compressed files, and holds them until the signal aborts. */
export interface Downloads {
  /** Sets the files to fetch in the background, in order. They are gone through from the start. */
  enqueue(files: readonly ImageFile[]): void;
  /** Starts what there is room for: `urgent` files first, then the queue, each at least `width` pixels wide. */
  start(urgent: readonly ImageFile[], width: number, concurrency: number): void;
}

type Version = NonNullable<ImageFile["asked"]>;

/** The narrowest version that is wide enough, or else the widest. */
function versionOf({ url, variants = [] }: ImageFile, width: number): Version {
  return variants.find((variant) => variant.width >= width) ?? variants.at(-1) ?? { url, width: 0 };
}

/** `onSettled` is called as each file arrives or fails. */
export function createDownloads(signal: AbortSignal, onSettled: (error?: unknown) => void): Downloads {
  const active = { urgent: 0, queued: 0 };
  let queue: readonly ImageFile[] = [];
  let next = 0;
  let lastWidth = 0;

  async function download(file: ImageFile, version: Version, kind: keyof typeof active): Promise<void> {
    let failure: unknown;
    file.asked = version;
    active[kind]++;
    try {
      const blob = await holdBlob(absoluteUrl(version.url) + (file.suffix ?? ""), signal);
      // A wider file may have overtaken this one.
      if (file.asked === version || !file.blob) file.blob = blob;
    } catch (error) {
      file.failed = true;
      failure = error;
    }
    active[kind]--;
    onSettled(failure);
  }

  function request(file: ImageFile, width: number, kind: keyof typeof active): void {
    const version = versionOf(file, width);
    if (!file.asked || file.asked.width < version.width) download(file, version, kind);
  }

  return {
    enqueue(files) {
      queue = files;
      next = 0;
    },
    start(urgent, width, concurrency) {
      if (width > lastWidth) next = 0;
      lastWidth = width;
      const hasRoom = (): boolean => active.urgent + active.queued < concurrency;
      // Urgent files get half the places, so that a scrub on a slow line cannot starve the rest.
      for (const file of urgent) {
        if (hasRoom() && active.urgent < concurrency / 2) request(file, width, "urgent");
      }
      // The rest leave one place free, so that the frame a reader stops on never queues.
      while (hasRoom() && active.queued < Math.max(1, concurrency - 1)) {
        const file = queue[next];
        if (!file) return;
        next++;
        request(file, width, "queued");
      }
    },
  };
}
