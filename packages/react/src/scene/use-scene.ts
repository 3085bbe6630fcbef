"use client";
import { useState, type RefObject } from "react";
import type { CrossingCallbacks } from "@scrollreel/dom";
import { createScene, watchCrossings, type Lineup, type Placement, type Scene } from "@scrollreel/dom/internal";
import { useLatest } from "../lifecycle/latest.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";

interface Membership {
  lineup?: Lineup;
  /** `through` at rest. */
  through?: number;
  /** Changes whenever the ref gets another element. */
  shape?: unknown;
}

/** The scene of an element. `options` must list the same keys in every render. */
export function useScene(
  ref: RefObject<HTMLElement | null>,
  options: Placement,
  callbacks: CrossingCallbacks,
  { lineup, through, shape }: Membership,
): Scene {
  const [scene] = useState(() => createScene(through));
  const latest = useLatest(callbacks);
  useBrowserLayoutEffect(() => scene.attach(ref.current!, options), [shape, ...Object.values(options)]);
  useBrowserLayoutEffect(() => {
    const unwatch = watchCrossings(scene, latest);
    lineup?.add(scene);
    return () => {
      unwatch();
      lineup?.delete(scene);
    };
  }, [lineup]);
  return scene;
}
