"use client";
import { useRef, type RefObject } from "react";
import { useBrowserLayoutEffect } from "./layout-effect.js";

interface Run<Target> {
  element: Target | null;
  dependencies: readonly unknown[];
  cleanUp?: () => void;
}

/**
 * A layout effect on the element of a ref. It runs again when a dependency changes, or the element does.
 * Returns a function that looks at the ref again, for one that is filled only after layout effects.
 */
export function useElementEffect<Target>(
  ref: RefObject<Target | null>,
  effect: (element: Target) => (() => void) | undefined,
  dependencies: readonly unknown[],
): () => void {
  const last = useRef<Run<Target>>(undefined);

  function follow(): void {
    const run = last.current;
    const element = ref.current;
    const holds = run?.element === element && dependencies.every((value, index) => value === run.dependencies[index]);
    if (holds) return;
    run?.cleanUp?.();
    last.current = { element, dependencies, cleanUp: element ? effect(element) : undefined };
  }

  useBrowserLayoutEffect(follow);
  useBrowserLayoutEffect(
    () => () => {
      last.current?.cleanUp?.();
      last.current = undefined;
    },
    [],
  );
  return follow;
}
