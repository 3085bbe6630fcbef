"use client";
import { useEffect, type RefObject } from "react";
import type { MaybeAnimation } from "@scrollreel/core/internal";
import { bind, type InitialStyle } from "@scrollreel/dom/internal";
import type { Progress } from "../scene/progress-prop.js";
import { useAnimation, type AnimationTarget } from "./use-animation.js";

/** The element is the caller's, so nothing is drawn on it while rendering. */
const target: AnimationTarget<HTMLElement | SVGElement, InitialStyle> = { initial: () => ({}), bind };

/** Animates the element of a ref, as `Animator` does its own. */
export function useAnimator(
  ref: RefObject<HTMLElement | SVGElement | null>,
  animation: MaybeAnimation,
  progress?: Progress,
): void {
  const { update } = useAnimation(ref, { animation, progress }, target);
  // A parent's element is attached only after this component's layout effects.
  useEffect(update);
}
