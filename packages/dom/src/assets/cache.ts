import { fail } from "@scrollreel/core/internal";

/**
 * Gives the value for a key, and holds it until `signal` aborts. An abort before it arrives rejects.
 * `input` is whatever else loading needs, and must be alike for equal keys.
 */
export type Cache<Value, Input = void> = (key: string, signal: AbortSignal, input: Input) => Promise<Value>;

interface Entry<Value> {
  value: Promise<Value>;
  users: number;
  life: AbortController;
}

/**
 * Loads each key once, however many hold it. The signal that `load` gets aborts when the last holder leaves, so it
 * both cancels a request and tells when to free the value. A failure is forgotten: asking again retries.
 */
export function createCache<Value, Input = void>(load: Cache<Value, Input>): Cache<Value, Input> {
  const entries = new Map<string, Entry<Value>>();

  function drop(key: string, entry: Entry<Value>): void {
    if (entries.get(key) === entry) entries.delete(key);
    entry.life.abort();
  }

  function start(key: string, input: Input): Entry<Value> {
    const life = new AbortController();
    const entry = { value: load(key, life.signal, input), users: 0, life };
    entry.value.catch(() => drop(key, entry));
    entries.set(key, entry);
    return entry;
  }

  return (key, signal, input) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const entry = entries.get(key) ?? start(key, input);
      entry.users++;
      entry.value.then(resolve, reject);
      signal.addEventListener("abort", () => {
        reject(signal.reason);
        // A moment's grace, so that a component that remounts, or replaces another, finds the value still here.
        queueMicrotask(() => --entry.users || drop(key, entry));
      });
    });
}

/** Runs a load under a signal of its own, so that a failure lets go at once of whatever it had come to hold. */
export async function holdWhileSound<Value>(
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

/** The bytes at a URL, or an error that names it. */
export async function fetchBlob(url: string, signal: AbortSignal): Promise<Blob> {
  let cause: unknown;
  try {
    const response = await fetch(url, { signal });
    if (response.ok) return await response.blob();
    cause = `HTTP ${response.status}`;
  } catch (error) {
    signal.throwIfAborted();
    cause = error;
  }
  fail(`could not load ${url.slice(0, 200)} (${cause}). Check the address and, on another origin, its CORS headers.`);
}

/** Every file's bytes, shared by sprites and sequences. Keys are absolute URLs. */
export const holdBlob: Cache<Blob> = /* #__PURE__ */ createCache(fetchBlob);
