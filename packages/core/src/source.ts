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
    subscribe: (listener) =>
      "on" in progress && !("subscribe" in progress)
        ? progress.on("change", listener)
        : (progress as Source).subscribe(listener),
  };
}

/** A source of something computed from another. It announces only real changes. */
export function mapSource<From, To>(source: Source<From>, map: (value: From) => To): Source<To> {
  const get = (): To => map(source.get());
  return {
    get,
    subscribe(listener) {
      let last = get();
      return source.subscribe(() => {
        if (!Object.is(last, (last = get()))) listener();
      });
    },
  };
}
