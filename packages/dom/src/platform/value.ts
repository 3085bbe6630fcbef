import type { Source } from "@scrollreel/core";
import { isolate } from "./frame-loop.js";

/** A source and its setter, which announces real changes only. One listener's error does not stop the others. */
export function createValue<Value>(value: Value): [source: Source<Value>, set: (next: Value) => void] {
  const listeners = new Set<() => void>();
  return [
    {
      get: () => value,
      subscribe(listener) {
        listeners.add(listener);
        return () => void listeners.delete(listener);
      },
    },
    (next) => {
      if (value !== (value = next)) listeners.forEach(isolate);
    },
  ];
}
