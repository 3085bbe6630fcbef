import { holdBlob } from "../assets/cache.js";
import { absolute, type Download } from "./footage.js";

/**
 * Starts what there is room for: `urgent` files first, then `all` in order, each at least `width` wide.
 * Another `all`, even an equal one, is gone through from its start.
 */
export type Pump = (all: readonly Download[], urgent: readonly Download[], width: number, concurrency: number) => void;

/** Fetches compressed files, and holds them until `signal` aborts. `settled` is called as each arrives or fails. */
export function createDownloads(signal: AbortSignal, settled: (error?: Error) => void): Pump {
  let listed: readonly Download[] | undefined;
  let cursor = 0;
  let wanted = 0;
  let active = 0;
  let hurried = 0;

  async function download(sheet: Download, choice: { url: string }): Promise<undefined> {
    const file = await holdBlob(absolute(choice.url) + (sheet.suffix ?? ""), signal);
    // A wider file may have overtaken this one.
    if (sheet.asked === choice || !sheet.file) sheet.file = file;
  }

  /** `urgent` is 1 or 0. */
  async function start(sheet: Download, urgent: number): Promise<void> {
    const { url, variants } = sheet;
    const choice = variants?.find(({ width }) => width >= wanted) ?? variants?.at(-1) ?? { url, width: 0 };
    if (sheet.asked && sheet.asked.width >= choice.width) return;
    sheet.asked = choice;
    active++;
    hurried += urgent;
    const error = await download(sheet, choice).catch((cause: Error) => ((sheet.failed = true), cause));
    active--;
    hurried -= urgent;
    settled(error);
  }

  return (all, urgent, width, concurrency) => {
    if (width > wanted || all !== listed) cursor = 0;
    listed = all;
    wanted = width;
    // Urgent files get half the places, so that a scrub on a slow line cannot starve the rest. Those leave one place
    // free, so that the frame a reader stops on never queues.
    for (const sheet of urgent) if (active < concurrency && hurried < concurrency / 2) void start(sheet, 1);
    while (active < concurrency && active - hurried < (concurrency - 1 || 1) && all[cursor])
      void start(all[cursor++]!, 0);
  };
}
