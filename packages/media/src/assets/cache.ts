import { fail } from "@scrollreel/core/internal";

/**
 * Gives the value for a key, and holds it until `signal` aborts. An abort before it arrives rejects.
 * `input` is whatever else loading needs, and must be alike for equal keys.
 */
export type Cache<Value, Input = void> = (key: string, signal: AbortSignal, input: Input) => Promise<Value>;

interface Entry<Value> {
  value: Promise<Value>;
  holders: number;
  /** Aborts when the entry is dropped. */
  lifetime: AbortController;
}

/**
 * Loads each key once, however many hold it. The signal that `load` gets aborts when the last holder leaves, so it
 * both cancels a request and tells when to free the value. A failure is forgotten: asking again retries.
 */
export function createCache<Value, Input = void>(load: Cache<Value, Input>): Cache<Value, Input> {
  const entries = new Map<string, Entry<Value>>();

  function drop(key: string, entry: Entry<Value>): void {
    if (entries.get(key) === entry) entries.delete(key);
    entry.lifetime.abort();
  }

  function release(key: string, entry: Entry<Value>): void {
    entry.holders--;
    if (entry.holders === 0) drop(key, entry);
  }

  function start(key: string, input: Input): Entry<Value> {
    const lifetime = new AbortController();
    const entry = { value: load(key, lifetime.signal, input), holders: 0, lifetime };
    entry.value.catch(() => drop(key, entry));
    entries.set(key, entry);
    return entry;
  }

  return (key, signal, input) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const entry = entries.get(key) ?? start(key, input);
      entry.holders++;
      entry.value.then(resolve, reject);
      signal.addEventListener("abort", () => {
        reject(signal.reason);
        // A moment's grace, so that a component that remounts, or replaces another, finds the value still here.
        queueMicrotask(() => release(key, entry));
      });
    });
}

/** Runs a load under a signal of its own, so that a failure lets go at once of whatever it had come to hold. */
export async function holdUnlessFailed<Value>(
  signal: AbortSignal | undefined,
  load: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  const hold = new AbortController();
  signal?.throwIfAborted();
  signal?.addEventListener("abort", () => hold.abort(signal.reason), { signal: hold.signal });
  try {
    return await load(hold.signal);
  } catch (error) {
    hold.abort();
    throw error;
  }
}

/** Throws the error for a file that could not be fetched. */
export function failToLoad(url: string, cause: unknown): never {
  fail(`could not load ${url.slice(0, 200)} (${cause}). Check the address and, on another origin, its CORS headers.`);
}

/** The bytes at a URL, or an error that names it. */
export async function fetchBlob(url: string, signal: AbortSignal): Promise<Blob> {
  const failed = (error: unknown): never => {
    signal.throwIfAborted();
    failToLoad(url, error);
  };
  const response = await fetch(url, { signal }).catch(failed);
  if (!response.ok) failToLoad(url, `HTTP ${response.status}`);
  return response.blob().catch(failed);
}

/** Every file's bytes, shared by sprites and sequences. Keys are absolute URLs. */
export const holdBlob: Cache<Blob> = /* #__PURE__ */ createCache(fetchBlob);
