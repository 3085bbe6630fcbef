"use client";
import { forwardRef, type ElementType, type ForwardedRef, type ReactElement } from "react";
import type { MaybeAnimation } from "@scrollreel/core/internal";
import { useElementRef } from "../lifecycle/element-ref.js";
import type { Polymorphic, PropsAs } from "../polymorphic.js";
import type { Progress } from "../scene/progress-prop.js";
import { usePlan } from "./use-plan.js";

interface Own {
  animation: MaybeAnimation;
  /** Runs the animation from this alone, and its phases share it equally. Default: the enclosing scene's phases. */
  progress?: Progress;
}

export type AnimatorProps<Tag extends ElementType = "div"> = PropsAs<Tag, Own>;

function AnimatorView(props: AnimatorProps, forwarded: ForwardedRef<HTMLDivElement>): ReactElement {
  const { as: Tag = "div", animation, progress, style, ...rest } = props;
  const ref = useElementRef(forwarded, Tag);
  const [plan, first] = usePlan(ref, animation, progress, style ?? {});
  return (
    <Tag
      // A function may read what a server cannot know.
      suppressHydrationWarning={plan.live}
      {...rest}
      ref={ref}
      style={{ ...first, ...style }}
      data-animates={Object.keys(plan.tracks).join(" ")}
    />
  );
}

/** An element whose style follows its scene, or any `progress`. */
export const Animator = /* #__PURE__ */ forwardRef(AnimatorView) as Polymorphic<Own>;
