import { clamp } from "./clamp.js";
import { fail } from "./errors.js";

/** A value that changes over time. */
export interface Source<Value = number> {
  get(): Value;
  /** Calls the listener after each change, until the returned function is called. */
  subscribe(listener: () => void): () => void;
}

/** The part of a framer-motion MotionValue that Scrollreel reads. */
export interface MotionValueLike {
  get(): number;
  on(event: "change", listener: () => void): () => void;
}

/** Progress from 0 to 1: fixed, or followed as it changes. */
export type ProgressInput = number | Source | MotionValueLike;

export function toSource(progress: ProgressInput): Source {
  if (typeof progress === "number") return { get: () => clamp(progress), subscribe: () => () => {} };
  if (!progress?.get) fail(`progress is ${progress}. Pass a number, a source, a MotionValue or a phase name.`);
  return {
    get: () => clamp(progress.get()),
    subscribe: (listener) => ("subscribe" in progress ? progress.subscribe(listener) : progress.on("change", listener)),
  };
}

/** A source of something computed from another. It announces only real changes. */
export function mapSource<From, To>(source: Source<From>, map: (value: From) => To): Source<To> {
  return {
    get: () => map(source.get()),
    subscribe(listener) {
      let last = map(source.get());
      return source.subscribe(() => {
        const next = map(source.get());
        if (Object.is(next, last)) return;
        last = next;
        listener();
      });
    },
  };
}
