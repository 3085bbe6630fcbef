import type { IncomingMessage, ServerResponse } from "node:http";

export interface Serving {
  /** Whether the server answers range requests. Default: true. */
  ranges?: boolean;
  /** Whether it states the length. Default: true. */
  length?: boolean;
  /** The most bytes that it sends in answer to one range request. */
  cap?: number;
  /** Bytes from `start` to `end` are sent only after `release()`. */
  withheld?: { start: number; end: number };
  /** The connection breaks where a response reaches this byte. */
  breaksAt?: number;
  headers?: Record<string, string>;
}

/** A route for a file. Its `serving` may be changed at any time, and `sent` lists each response's range. */
export function fileRoute(bytes: Buffer, serving: Serving = {}) {
  const stalled = new Set<() => void>();
  const sent: { start: number; end: number }[] = [];

  function route(request: IncomingMessage, response: ServerResponse) {
    const { ranges = true, length = true, cap = Infinity, withheld, breaksAt = Infinity } = serving;
    const asked = ranges ? /bytes=(\d+)-(\d*)/.exec(request.headers.range ?? "") : null;
    const start = Number(asked?.[1] ?? 0);
    const end = Math.min(bytes.length, asked?.[2] ? Number(asked[2]) + 1 : Infinity, start + cap);
    if (asked && start >= bytes.length) return response.writeHead(416).end();
    sent.push({ start, end });
    response.writeHead(asked ? 206 : 200, {
      "cache-control": "no-store",
      ...(ranges && { "accept-ranges": "bytes" }),
      ...(length && { "content-length": end - start }),
      ...(asked && { "content-range": `bytes ${start}-${end - 1}/${bytes.length}` }),
      ...serving.headers,
    });
    response.flushHeaders();
    if (start <= breaksAt && breaksAt < end) {
      response.write(bytes.subarray(start, breaksAt), () => response.socket?.end());
    } else if (withheld && start < withheld.end && withheld.start < end) {
      const stop = Math.max(start, withheld.start);
      const finish = () => (serving.breaksAt ? response.destroy() : response.end(bytes.subarray(stop, end)));
      response.write(bytes.subarray(start, stop));
      stalled.add(finish);
      response.on("close", () => stalled.delete(finish));
    } else {
      response.end(bytes.subarray(start, end));
    }
  }

  function release() {
    serving.withheld = undefined;
    for (const finish of stalled) finish();
  }
  return Object.assign(route, { serving, sent, stalled, release });
}
