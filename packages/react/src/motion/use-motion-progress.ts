"use client";
import { useMotionValue, type MotionValue } from "framer-motion";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { useProgressProp, type Progress } from "../scene/progress-prop.js";

/** A phase of the enclosing scene, or any other progress, as a MotionValue. It never causes a render. */
export function useMotionProgress(progress: Progress = "through"): MotionValue<number> {
  const source = useProgressProp(progress);
  const value = useMotionValue(source.get());
  useBrowserLayoutEffect(() => {
    const copy = (): void => value.set(source.get());
    copy();
    return source.subscribe(copy);
  }, [source, value]);
  return value;
}
