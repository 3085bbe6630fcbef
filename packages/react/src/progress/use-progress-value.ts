"use client";
import { useContext, useSyncExternalStore } from "react";
import { SceneContext } from "../scene/context.js";
import { useProgressProp, type Progress } from "../scene/progress-prop.js";

/** Something computed from progress. The component renders only when that result changes. */
export function useProgressValue<Value>(progress: Progress, select: (progress: number) => Value): Value {
  const source = useProgressProp(progress ?? null)!;
  const rest = useContext(SceneContext)?.rest;
  // React asks several times for one progress, and a selector that builds an object must not seem to change.
  const last: [progress?: number, value?: Value] = [];
  const at = (now: number): Value => (last[0] === now ? last[1]! : (last[1] = select((last[0] = now))));
  return useSyncExternalStore(
    source.subscribe,
    () => at(source.get()),
    () => at(rest && typeof progress === "string" ? rest[progress] : source.get()),
  );
}
