"use client";
import { forwardRef, isValidElement, type ForwardRefExoticComponent, type ReactNode, type RefAttributes } from "react";
import { fail } from "@scrollreel/core/internal";
import { useAnimator, type AnimatorHandle, type AnimatorProps } from "./use-animator.js";

export interface SpriteAnimatorProps extends AnimatorProps {
  /** One element: the whole sheet. */
  children?: ReactNode;
  /** Default: 0. */
  numOfFrames?: number;
  /** Where a frame is on the sheet. Default: all of it. */
  getPosition?(frame: number): { top?: number; left?: number; width?: number | string; height?: number | string };
}

/** The original is a class, whose name is also the type of its ref. */
export type SpriteAnimator = AnimatorHandle;

/** Shows one part of its child at a time. */
export const SpriteAnimator: ForwardRefExoticComponent<SpriteAnimatorProps & RefAttributes<SpriteAnimator>> =
  /* #__PURE__ */ forwardRef(function SpriteAnimator({ children, numOfFrames = 0, getPosition, ...props }, ref) {
    const frame = useAnimator("sprite", numOfFrames, props, ref);
    if (!isValidElement(children)) fail("SpriteAnimator takes exactly one child. Pass the sheet as one element.");
    const { top = 0, left = 0, width = "100%", height = "100%" } = getPosition?.(frame) ?? {};
    return (
      <div style={{ position: "relative", overflow: "hidden", width, height }}>
        <div style={{ position: "absolute", top: 0 - top, left: 0 - left }}>{children}</div>
      </div>
    );
  });
