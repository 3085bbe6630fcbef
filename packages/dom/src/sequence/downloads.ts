import type { Sheet } from "#core/atlas/model.js";
import { holdBlob } from "../assets/cache.js";
import { coarseToFine } from "./coarse-to-fine.js";

/** The compressed files of a sequence. Each is named by its index in `sheets`. */
export interface Downloads {
  file(sheet: number): Blob | undefined;
  /** Whether a file has neither arrived nor failed. */
  awaits(sheet: number): boolean;
  counts(): { loaded: number; failed: number; total: number };
  /** Sets the files to load, in play order. Files of earlier lists are kept. */
  list(sheets: readonly number[]): void;
  /** Starts what there is room for: `urgent` files first, the rest coarse to fine, each at least `width` wide. */
  pump(urgent: readonly number[], width: number, concurrency: number): void;
  /** Drops a file that turned out not to be an image. */
  reject(sheet: number, cause: unknown): void;
  retry(): void;
  destroy(): void;
}

interface Held {
  file: Blob;
  url: string;
  width: number;
  hold: AbortController;
}

/** `settled` is called whenever a file arrives or fails. */
export function createDownloads(sheets: readonly Sheet[], settled: (error?: Error) => void): Downloads {
  const held = new Map<number, Held>();
  const active = new Map<number, AbortController>();
  const broken = new Set<string>();
  /** Listed files that are not held, and of those the ones that failed. */
  let missing = new Set<number>();
  const failed = new Set<number>();
  let order: number[] = [];
  let cursor = 0;
  let wanted = 0;
  let hurried = 0;

  function lose(sheet: number, url: string, error?: Error): void {
    if (missing.has(sheet)) failed.add(sheet);
    // A list may name a file many times, and it is reported once.
    const news = !broken.has(url);
    broken.add(url);
    settled(news ? error : undefined);
  }

  /** Starts a download if the file needs one. `urgent` is 1 or 0. */
  function start(sheet: number, urgent: number): void {
    const { variants, url } = sheets[sheet]!;
    const choice = variants?.find(({ width }) => width >= wanted) ?? variants?.at(-1) ?? { url, width: Infinity };
    if (active.has(sheet) || (held.get(sheet)?.width ?? 0) >= choice.width) return;
    if (broken.has(choice.url)) return void (missing.has(sheet) && failed.add(sheet));
    const hold = new AbortController();
    active.set(sheet, hold);
    hurried += urgent;
    const done = (): boolean => {
      hurried -= urgent;
      return active.delete(sheet);
    };
    // Within a promise, so that a malformed URL fails as any other does.
    (async () => holdBlob(new URL(choice.url, document.baseURI).href, hold.signal))().then(
      (file) => {
        if (!done()) return;
        held.get(sheet)?.hold.abort();
        held.set(sheet, { ...choice, file, hold });
        missing.delete(sheet);
        failed.delete(sheet);
        // The box may have grown meanwhile, past the cursor's visit.
        if (choice.width < wanted) start(sheet, 0);
        settled();
      },
      (error: Error) => done() && lose(sheet, choice.url, error),
    );
  }

  return {
    file: (sheet) => held.get(sheet)?.file,
    awaits: (sheet) => missing.has(sheet) && !failed.has(sheet),
    counts: () => ({ loaded: order.length - missing.size, failed: failed.size, total: order.length }),
    list(listed) {
      const distinct = [...new Set(listed)];
      order = coarseToFine(distinct.length).map((index) => distinct[index]!);
      missing = new Set(order.filter((sheet) => !held.has(sheet)));
      failed.clear();
      cursor = 0;
    },
    pump(urgent, width, concurrency) {
      if (width > wanted) cursor = 0;
      wanted = width;
      // Urgent files get half the places, so that a scrub on a slow line cannot starve the coarse pass. That pass
      // leaves one place free, so that the frame a reader stops on never queues.
      for (const sheet of urgent) if (active.size < concurrency && hurried < concurrency / 2) start(sheet, 1);
      while (active.size < concurrency && active.size - hurried < (concurrency - 1 || 1) && cursor < order.length) {
        start(order[cursor++]!, 0);
      }
    },
    reject(sheet, cause) {
      const { url, hold } = held.get(sheet)!;
      hold.abort();
      held.delete(sheet);
      if (order.includes(sheet)) missing.add(sheet);
      const remedy = "Use a PNG, JPEG, WebP or AVIF image.";
      lose(sheet, url, new Error(`scrollreel: could not decode ${url.slice(0, 200)} (${cause}). ${remedy}`));
    },
    retry() {
      broken.clear();
      failed.clear();
      cursor = 0;
    },
    destroy() {
      for (const hold of active.values()) hold.abort();
      for (const { hold } of held.values()) hold.abort();
      active.clear();
      held.clear();
    },
  };
}
