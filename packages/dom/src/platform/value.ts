import type { Source } from "@scrollreel/core";
import { isolate } from "./frame-loop.js";

/** A source and its setter, which announces real changes only. One listener's error does not stop the others. */
export function createValue<Value>(initial: Value): [source: Source<Value>, set: (next: Value) => void] {
  const listeners = new Set<() => void>();
  let value = initial;

  const source: Source<Value> = {
    get: () => value,
    subscribe(listener) {
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
      };
    },
  };

  function set(next: Value): void {
    if (next === value) return;
    value = next;
    for (const listener of listeners) isolate(listener);
  }

  return [source, set];
}
