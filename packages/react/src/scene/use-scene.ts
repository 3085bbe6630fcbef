"use client";
import { useState, type RefObject } from "react";
import type { CrossingCallbacks } from "@scrollreel/dom";
import {
  createScene,
  watchCrossings,
  type Placement,
  type Scene,
  type SceneGroup,
  type Stops,
} from "@scrollreel/dom/internal";
import { useLatest } from "../lifecycle/latest.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";

interface Membership {
  /** The story's pages, or the steps, that the scene is one of. */
  group?: SceneGroup;
  stops?: Stops;
  /** `through` at rest. */
  through?: number;
  /** Changes whenever the ref gets another element. */
  shape?: unknown;
}

/** The scene of an element. `options` must list the same keys in every render. */
export function useScene(
  ref: RefObject<Element | null>,
  options: Placement,
  callbacks: CrossingCallbacks,
  { group, stops, through, shape }: Membership,
): Scene {
  const [scene] = useState(() => createScene(through));
  const latestCallbacks = useLatest(callbacks);
  const latestStops = useLatest(stops);
  useBrowserLayoutEffect(
    () => (ref.current ? scene.attach(ref.current, options) : undefined),
    [shape, ...Object.values(options)],
  );
  useBrowserLayoutEffect(() => {
    const member = { scene, stops: latestStops };
    const unwatch = watchCrossings(scene, latestCallbacks);
    group?.add(member);
    return () => {
      unwatch();
      group?.delete(member);
    };
  }, [group]);
  return scene;
}
