"use client";
import { useEffect, useReducer, type RefObject } from "react";
import type { Animation } from "#core/animation/model.js";
import type { Progress } from "../scene/progress-prop.js";
import { usePlan } from "./use-plan.js";

/** Animates the element of a ref, as `Animator` does its own. */
export function useAnimator(
  ref: RefObject<HTMLElement | SVGElement | null>,
  animation: Animation,
  progress?: Progress,
): void {
  usePlan(ref, animation, progress);
  const [, retry] = useReducer((count: number) => count + 1, 0);
  // A parent's element is attached after this component's layout effects, so it takes one more render to find it.
  const empty = !ref.current;
  useEffect(() => {
    if (empty && ref.current) retry();
  });
}
