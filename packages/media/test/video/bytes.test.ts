import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { createByteStore } from "../../src/video/file/byte-store.js";
import { openRemoteFile } from "../../src/video/file/remote-file.js";

const byteAt = (position: number) => (position * 7) % 251;
const bytesOf = (start: number, end: number) => Uint8Array.from({ length: end - start }, (_, at) => byteAt(start + at));
const range = fc.tuple(fc.nat(60), fc.nat(20)).map(([start, length]) => ({ start, end: start + length }));

afterEach(() => vi.unstubAllGlobals());

test("a store agrees with a set of positions, whatever is added and freed", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(4), range)), range, (changes, asked) => {
      const store = createByteStore(8);
      let held = new Set<number>();
      for (const [kind, { start, end }] of changes) {
        if (kind === 0) {
          store.keepOnly({ start, end });
          held = new Set([...held].filter((at) => at >= start && at < end));
        } else {
          store.add(start, bytesOf(start, end));
          for (let at = start; at < end; at++) held.add(at);
        }
      }
      let start = asked.start;
      while (held.has(start)) start++;
      expect(store.gapFrom(asked.start)).toEqual({ start, end: Math.min(...[...held].filter((at) => at > start)) });
      expect(store.read({ start: asked.start, end: start })).toEqual(bytesOf(asked.start, start));
      expect(store.count(asked)).toBe([...held].filter((at) => at >= asked.start && at < asked.end).length);
    }),
  );
});

test("of a large file only the part around the last read is fetched and held", async () => {
  const MEBIBYTE = 2 ** 20;
  const size = 400 * MEBIBYTE;
  let served = 0;
  // Each mebibyte is filled with its own number.
  vi.stubGlobal("fetch", async (_, { headers, signal }) => {
    const [, first, last] = /(\d+)-(\d*)/.exec(headers.range);
    const end = last ? Number(last) + 1 : size;
    let position = Number(first);
    function pull(stream) {
      if (signal.aborted || position === end) return stream.close();
      const part = Math.floor(position / MEBIBYTE);
      const length = Math.min(end, (part + 1) * MEBIBYTE) - position;
      stream.enqueue(new Uint8Array(length).fill(part));
      position += length;
      served += length;
    }
    const body = new ReadableStream({ pull }, { highWaterMark: 0 });
    return new Response(body, { status: 206, headers: { "content-range": `bytes ${first}-${end - 1}/${size}` } });
  });
  const life = new AbortController();
  const onError = vi.fn();
  const file = openRemoteFile("/large.mp4", { signal: life.signal, onChange() {}, onError });
  file.limitMemory();

  async function servedForReading(part: number): Promise<number> {
    const before = served;
    const start = part * MEBIBYTE - 1;
    expect([...(await file.read({ start, end: start + 2 }))]).toEqual([part - 1, part]);
    await vi.waitFor(() => expect(file.share()).toBe(1), { interval: 5, timeout: 10_000 });
    return Math.round((served - before) / MEBIBYTE);
  }
  expect(await servedForReading(1)).toBe(16);
  expect(await servedForReading(200)).toBe(16);
  expect(await servedForReading(204)).toBe(4);
  expect(await servedForReading(1)).toBe(16);
  expect([file.isWhole(), onError.mock.calls]).toEqual([false, []]);
  life.abort();
}, 30_000);
