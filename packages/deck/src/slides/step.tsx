"use client";
import { forwardRef, isValidElement, useState } from "react";
import type { ElementType, ForwardRefExoticComponent, HTMLAttributes, ReactNode, RefAttributes } from "react";
import { fail } from "@scrollreel/core/internal";
import { useBrowserLayoutEffect, useElementRef } from "@scrollreel/react/internal";
import { useSheet } from "./context.js";
import { toBeat } from "./duration.js";
import { inertIf } from "./inert.js";

export interface StepProps extends HTMLAttributes<HTMLElement> {
  /**
   * Milliseconds until it is revealed while the deck plays, counted from the step before or from the slide's start.
   * Default: it waits for the presenter.
   */
  duration?: number;
  /** The element to render, such as "li". Default: "div". */
  as?: ElementType;
}

/** A part of a slide that is revealed in its turn. It keeps its place in the layout while hidden. */
export const Step: ForwardRefExoticComponent<StepProps & RefAttributes<HTMLElement>> = /* #__PURE__ */ forwardRef(
  function Step({ duration, as: Tag = "div", ...rest }: StepProps, forwarded) {
    const { revealed, addStep } = useSheet("<Step>");
    const ref = useElementRef<HTMLElement>(forwarded);
    const [index, setIndex] = useState(Number.MAX_SAFE_INTEGER);
    const beat = toBeat(duration);
    useBrowserLayoutEffect(() => {
      const element = ref.current ?? fail("a Step's `as` component has no element. Pass its ref and props on to one.");
      return addStep({ element, duration: beat, setIndex });
    }, [addStep, ref, beat, Tag]);
    const hidden = index >= revealed;
    return <Tag {...rest} {...inertIf(hidden)} ref={ref} data-deck-step={hidden ? "hidden" : "shown"} />;
  },
);

/** The durations of the steps that can be seen in JSX without rendering it. */
export function stepsIn(children: ReactNode): number[] {
  if (Array.isArray(children)) return children.flatMap(stepsIn);
  if (!isValidElement<StepProps>(children)) return [];
  const inner = stepsIn(children.props.children);
  return children.type === Step ? [toBeat(children.props.duration), ...inner] : inner;
}
