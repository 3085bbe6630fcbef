"use client";
import { Children, forwardRef, type ForwardRefExoticComponent, type ReactNode, type RefAttributes } from "react";
import { useAnimator, type AnimatorHandle, type AnimatorProps } from "./use-animator.js";

export interface SequenceAnimatorProps extends AnimatorProps {
  /** Each child is a frame. */
  children?: ReactNode;
}

/** The original is a class, whose name is also the type of its ref. */
export type SequenceAnimator = AnimatorHandle;

/** Shows its children one at a time. */
export const SequenceAnimator: ForwardRefExoticComponent<SequenceAnimatorProps & RefAttributes<SequenceAnimator>> =
  /* #__PURE__ */ forwardRef(function SequenceAnimator({ children, ...props }, ref) {
    const frames = Children.toArray(children);
    const frame = useAnimator("sequence", frames.length, props, ref);
    return <div>{frames[frame]}</div>;
  });
