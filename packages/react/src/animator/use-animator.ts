"use client";
import { useEffect, type RefObject } from "react";
import type { MaybeAnimation } from "@scrollreel/core/internal";
import type { Progress } from "../scene/progress-prop.js";
import { useDrive } from "./use-drive.js";
import { usePlan } from "./use-plan.js";

/** Animates the element of a ref, as `Animator` does its own. */
export function useAnimator(
  ref: RefObject<HTMLElement | SVGElement | null>,
  animation: MaybeAnimation,
  progress?: Progress,
): void {
  const driven = useDrive(ref, { animation, progress });
  const planned = usePlan(ref, animation, driven.drive);
  // A parent's element is attached only after this component's layout effects.
  useEffect(() => {
    driven.follow();
    planned.follow();
  });
}
