"use client";
import { useContext, useSyncExternalStore } from "react";
import { fail } from "@scrollreel/core/internal";
import { SceneContext } from "../scene/context.js";
import { useProgressProp, type Progress } from "../scene/progress-prop.js";

/** React asks several times for one progress, and a selector that builds an object must not seem to change. */
function remembering<Value>(select: (progress: number) => Value): typeof select {
  let last: { progress: number; value: Value } | undefined;
  return (progress) => {
    if (last?.progress !== progress) last = { progress, value: select(progress) };
    return last.value;
  };
}

/** Something computed from progress. The component renders only when that result changes. */
export function useProgressValue<Value>(progress: Progress, select: (progress: number) => Value): Value {
  const source =
    useProgressProp(progress) ??
    fail(`progress is ${progress}. Pass a number, a source, a MotionValue or a phase name.`);
  const initial = useContext(SceneContext)?.initialState;
  const at = remembering(select);
  return useSyncExternalStore(
    source.subscribe,
    () => at(source.get()),
    () => at(initial && typeof progress === "string" ? initial[progress] : source.get()),
  );
}
