"use client";
import { useContext, useSyncExternalStore } from "react";
import { SceneContext } from "../scene/context.js";
import { useProgressProp, type Progress } from "../scene/progress-prop.js";

/** React asks several times for one progress, and a selector that builds an object must not seem to change. */
function remembering<Value>(select: (progress: number) => Value): typeof select {
  let last: [progress: number, value: Value] | undefined;
  return (progress) => (last?.[0] === progress ? last : (last = [progress, select(progress)]))[1];
}

/** Something computed from progress. The component renders only when that result changes. */
export function useProgressValue<Value>(progress: Progress, select: (progress: number) => Value): Value {
  const source = useProgressProp(progress ?? null)!;
  const rest = useContext(SceneContext)?.rest;
  const at = remembering(select);
  return useSyncExternalStore(
    source.subscribe,
    () => at(source.get()),
    () => at(rest && typeof progress === "string" ? rest[progress] : source.get()),
  );
}
