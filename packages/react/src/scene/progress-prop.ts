"use client";
import { useContext, useMemo } from "react";
import type { PhaseName, ProgressInput, Source } from "@scrollreel/core";
import { fail, isPhaseName, mapSource, toSource } from "@scrollreel/core/internal";
import type { SceneSource } from "@scrollreel/dom/internal";
import { SceneContext } from "./context.js";

/** A number from 0 to 1, a source, a MotionValue, or the name of a phase of the enclosing scene. */
export type Progress = ProgressInput | PhaseName;

/** The scene that a phase name refers to. */
function sceneFor(phase: PhaseName, scene: SceneSource | null): SceneSource {
  if (!isPhaseName(phase)) fail(`unknown phase "${phase}". Use in, hold, out or through.`);
  return scene ?? fail(`"${phase}" needs a scene. Put it inside a ScrollPage, Scene or Slide.`);
}

/** Turns any `progress` prop into a source, which stays the same while the prop does. */
export function useProgressProp(progress: Progress): Source;
export function useProgressProp(progress: Progress | undefined): Source | undefined;
export function useProgressProp(progress: Progress | undefined): Source | undefined {
  const scene = useContext(SceneContext);
  return useMemo(() => {
    if (typeof progress !== "string") return progress === undefined ? progress : toSource(progress);
    return mapSource(sceneFor(progress, scene), (phases) => phases[progress]);
  }, [progress, scene]);
}
