import { brokenOff } from "../errors.js";
import type { ByteRange, ByteStore } from "./byte-store.js";
import { requestRange } from "./range-request.js";

/** Fills a store from a URL: with range requests where the server has them, and else with one request for it all. */
export interface Downloader {
  /** The file's size in bytes. Where the server does not state it, it is known once everything has arrived. */
  size(): number | undefined;
  /** Whether the server answers range requests. */
  isRanged(): boolean;
  /** Whether it can get any part next. If not, bytes come in their order, or no more come. */
  canJump(): boolean;
  /** Gets a request under way for each gap, unless one will soon reach it, and ends all other requests. */
  fetchOnly(gaps: readonly ByteRange[]): void;
  /** Like `fetchOnly` for one gap, but a request that is already filling any part of `area` goes on instead. */
  fetchIdly(gap: ByteRange, area: ByteRange): void;
}

export interface DownloadHost {
  signal: AbortSignal;
  /** Called when bytes arrive, and when a request ends. */
  onChange(): void;
  /** Called at most once. No request starts after it. */
  onError(error: unknown): void;
}

interface Request {
  /** Where its next byte goes. */
  position: number;
  end: number;
  life: AbortController;
}

/** Waiting for this many bytes costs less than a new request. */
const NEAR_BYTES = 32_768;

const soonReaches = ({ position, end }: Request, { start }: ByteRange): boolean =>
  position <= start && start < Math.min(end, position + NEAR_BYTES);

export function createDownloader(url: string, store: ByteStore, host: DownloadHost): Downloader {
  const requests = new Set<Request>();
  let size: number | undefined;
  let ranged = false;
  let failed = false;

  function stop(request: Request): void {
    requests.delete(request);
    request.life.abort();
  }

  /** Gives the reason that the download cannot go on, if there is one. */
  async function receive(request: Request): Promise<unknown> {
    const start = request.position;
    let failure: unknown;
    try {
      await requestRange(url, { start, end: request.end }, request.life.signal, {
        onHeaders(isRanged, total) {
          size ??= total;
          // Without a size, the end of a range cannot be told from the end of the file.
          ranged = isRanged && size !== undefined;
        },
        onBytes(position, bytes) {
          store.add(position, bytes);
          request.position = position + bytes.length;
          host.onChange();
        },
      });
      if (!request.life.signal.aborted) size ??= request.position;
    } catch (error) {
      failure = error;
    }
    // What a server held back, or a broken connection lost, is asked for again as long as that brings something.
    const goesOn = ranged ? request.position > start : request.position === size;
    return goesOn ? undefined : (failure ?? brokenOff(url));
  }

  async function begin({ start, end }: ByteRange): Promise<void> {
    if (failed || host.signal.aborted) return;
    const request: Request = { position: start, end, life: new AbortController() };
    requests.add(request);
    const failure = await receive(request);
    if (request.life.signal.aborted) return;
    stop(request);
    if (failure && !failed) {
      failed = true;
      host.onError(failure);
    }
    host.onChange();
  }

  function fetchOnly(gaps: readonly ByteRange[]): void {
    if (!ranged) return;
    for (const request of requests) {
      if (!gaps.some((gap) => soonReaches(request, gap))) stop(request);
    }
    for (const gap of gaps) {
      if (![...requests].some((request) => soonReaches(request, gap))) begin(gap);
    }
  }

  host.signal.addEventListener("abort", () => requests.forEach(stop));
  begin({ start: 0, end: Infinity });
  return {
    size: () => size,
    isRanged: () => ranged,
    canJump: () => ranged && !failed,
    fetchOnly,
    fetchIdly(gap, area) {
      const isFilling = ({ position }: Request): boolean =>
        position >= area.start && position < area.end && store.gapFrom(position).start === position;
      if (![...requests].some(isFilling)) fetchOnly([gap]);
    },
  };
}
