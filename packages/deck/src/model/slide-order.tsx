"use client";
import { useReducer } from "react";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { useDeckModel } from "../context.js";
import { onAdded } from "../page/mutations.js";
import { SLOT } from "./slide-registry.js";

/** Hands the player its slides, in order. However many slides change in one commit, that is done once. */
export function SlideOrder({ loop, root }: { loop: boolean; root: HTMLElement }): null {
  const { registry, player } = useDeckModel();
  const [requests, request] = useReducer((count: number) => count + 1, 0);

  useBrowserLayoutEffect(() => {
    registry.onInvalidate(request);
    // A keyed list can be reordered without any of its slides rendering.
    return onAdded(root, SLOT, request);
  }, [registry, root]);
  useBrowserLayoutEffect(
    () => player.setSlides(registry.inOrder(root), loop),
    [registry, player, root, loop, requests],
  );
  return null;
}
