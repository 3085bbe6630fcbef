"use client";
import type { PhaseName, Source } from "@scrollreel/core";
import { useProgressProp } from "../scene/progress-prop.js";

/** A phase of the enclosing scene, as a source. It never causes a render. */
export function useProgress(phase: PhaseName = "through"): Source {
  return useProgressProp(phase);
}
