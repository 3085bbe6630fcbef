import { brokenOff, notLoaded, unreadable } from "../errors.js";
import type { ByteRange } from "./byte-store.js";

export interface RangeListener {
  /** `ranged` is false if the server ignored the range, and sends the whole file. `size` is the whole file's. */
  onHeaders(ranged: boolean, size: number | undefined): void;
  onBytes(start: number, bytes: Uint8Array): void;
}

function fileSize({ headers, status }: Response, asked: ByteRange): number | undefined {
  const total = /\/(\d+)$/.exec(headers.get("content-range") ?? "")?.[1];
  if (total) return Number(total);
  // Another origin may hide Content-Range. The length of a compressed body is not that of the file.
  const isWhole = status !== 206 || (asked.start === 0 && asked.end === Infinity);
  const length = headers.get("content-length");
  return isWhole && length && !headers.has("content-encoding") ? Number(length) : undefined;
}

/** Downloads a range of a file, or as much of it as the server sends at once. It rejects with a message for users. */
export async function requestRange(
  url: string,
  range: ByteRange,
  signal: AbortSignal,
  listener: RangeListener,
): Promise<void> {
  const last = range.end === Infinity ? "" : range.end - 1;
  const response = await fetch(url, { signal, headers: { range: `bytes=${range.start}-${last}` } }).catch((cause) => {
    throw notLoaded(url, cause);
  });
  if (response.status === 416 && range.start === 0) throw unreadable(url, "it is empty. Export or upload it again.");
  if (!response.ok || !response.body) throw notLoaded(url, `HTTP ${response.status}`);
  const ranged = response.status === 206;
  listener.onHeaders(ranged, fileSize(response, range));

  const reader = response.body.getReader();
  let position = ranged ? range.start : 0;
  while (!signal.aborted) {
    const { value } = await reader.read().catch(() => {
      throw brokenOff(url);
    });
    if (!value) return;
    listener.onBytes(position, value);
    position += value.length;
  }
}
