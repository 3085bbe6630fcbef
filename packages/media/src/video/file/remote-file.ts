import { clamp } from "@scrollreel/core/internal";
import { createByteStore, type ByteRange } from "./byte-store.js";
import { createDownloader, type DownloadHost } from "./downloader.js";

/** A file that can be read anywhere while it downloads. What is read comes first, and the rest follows. */
export interface RemoteFile {
  url: string;
  /** This and `read` wait for as long as it takes, and for ever after a failure. */
  size(): Promise<number>;
  read(range: ByteRange): Promise<Uint8Array>;
  /** Whether a read is waiting for the network. */
  isWaiting(): boolean;
  /** Whether the server answers range requests. */
  isRanged(): boolean;
  /** Whether a read of missing bytes fetches them. If not, it waits for the download to get there. */
  canJump(): boolean;
  /** How much has arrived of what is to be held, from 0 to 1. */
  share(): number;
  /** Whether every byte is held. */
  isWhole(): boolean;
  /** From now on, of a large file that can be fetched in ranges, holds only the part around the last read. */
  limitMemory(): void;
}

const MEBIBYTE = 2 ** 20;
/** The most bytes to hold of a large file. That part moves in steps, so that requests are few. */
const HELD_BYTES = 16 * MEBIBYTE;
const STEP_BYTES = 2 * MEBIBYTE;

interface WaitingRead {
  range: ByteRange;
  resolve(bytes: Uint8Array): void;
}

export function openRemoteFile(url: string, host: DownloadHost): RemoteFile {
  const store = createByteStore();
  const waiting = new Set<WaitingRead>();
  let lastRead = 0;
  let limited = false;
  let announceSize: (size: number) => void;
  const sizeKnown = new Promise<number>((resolve) => {
    announceSize = resolve;
  });
  const downloader = createDownloader(url, store, {
    ...host,
    onChange() {
      advance();
      host.onChange();
    },
  });

  const holds = ({ start, end }: ByteRange): boolean => store.gapFrom(start).start >= end;

  function areaToHold(size: number): ByteRange {
    if (!limited || !downloader.isRanged() || size <= HELD_BYTES) return { start: 0, end: size };
    const middle = Math.round(lastRead / STEP_BYTES) * STEP_BYTES;
    const start = clamp(middle - HELD_BYTES / 2, 0, size - HELD_BYTES);
    return { start, end: start + HELD_BYTES };
  }

  /** The next missing bytes from a position on, up to `limit`. */
  function gapFrom(position: number, limit: number): ByteRange {
    const { start, end } = store.gapFrom(position);
    return { start, end: Math.min(end, limit) };
  }

  /** Downloads onward from the last read, and then what lies before it. */
  function fillArea(area: ByteRange, size: number): void {
    const isPart = area.end - area.start < size;
    if (isPart) store.keepOnly({ start: area.start - STEP_BYTES, end: area.end + STEP_BYTES });
    const gap = [lastRead, area.start].map((from) => gapFrom(from, area.end)).find(({ start, end }) => start < end);
    if (gap) downloader.fetchIdly(gap, area);
    // A request that has brought the file's last byte ends by itself, and the browser may then cache it.
    else if (isPart) downloader.fetchOnly([]);
  }

  /** Answers the reads that can be answered, and asks for what is needed next. */
  function advance(): void {
    const size = downloader.size();
    if (size === undefined) return;
    announceSize(size);
    for (const read of waiting) {
      if (!holds(read.range)) continue;
      waiting.delete(read);
      read.resolve(store.read(read.range));
    }
    const area = areaToHold(size);
    const gaps = [...waiting].map(({ range }) => gapFrom(range.start, Math.max(range.end, area.end)));
    if (gaps.length > 0) downloader.fetchOnly(gaps);
    else fillArea(area, size);
  }

  return {
    url,
    size: () => sizeKnown,
    read(range) {
      lastRead = range.start;
      return new Promise((resolve) => {
        waiting.add({ range, resolve });
        advance();
      });
    },
    isWaiting: () => waiting.size > 0,
    isRanged: downloader.isRanged,
    canJump: downloader.canJump,
    share() {
      const size = downloader.size();
      if (!size) return 0;
      const area = areaToHold(size);
      return store.count(area) / (area.end - area.start);
    },
    isWhole: () => holds({ start: 0, end: downloader.size() ?? Infinity }),
    limitMemory() {
      limited = true;
    },
  };
}
