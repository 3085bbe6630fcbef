"use client";
import { forwardRef, type ElementType, type ForwardedRef, type ReactElement, type ReactNode } from "react";
import { useElementRef } from "../lifecycle/element-ref.js";
import type { Polymorphic, PropsAs } from "../polymorphic.js";
import { useDrive, type DriveProps } from "./use-drive.js";
import { usePlan } from "./use-plan.js";
import { useServed } from "./use-served.js";

export type AnimatorProps<Tag extends ElementType = "div"> = PropsAs<Tag, DriveProps>;

const TEXT_ONLY: readonly string[] = ["textarea", "option", "title"];

/**
 * React 18 leaves a style element where it is rendered. Beside the element it would upset `:nth-child` and the like,
 * so it goes inside any that has content.
 */
function canHoldStyles(tag: ElementType, children: ReactNode): boolean {
  return typeof tag === "string" && !TEXT_ONLY.includes(tag) && children !== undefined && children !== null;
}

function AnimatorView(props: AnimatorProps, forwarded: ForwardedRef<HTMLDivElement>): ReactElement {
  const { as: Tag = "div", animation, progress, play, style, ...rest } = props;
  const ref = useElementRef(forwarded, Tag);
  const { drive } = useDrive(ref, { animation, progress, play });
  const { plan, first } = usePlan(ref, animation, drive, { tag: Tag, style });
  const served = useServed(drive);
  const elementProps = {
    // A function may read what a server cannot know.
    suppressHydrationWarning: plan.live,
    ...rest,
    ...served?.attributes,
    ref,
    style: { ...first, ...style },
    "data-animates": plan.properties.join(" "),
  };
  if (canHoldStyles(Tag, rest.children)) {
    return (
      <Tag {...elementProps}>
        {rest.children}
        {served?.styles}
      </Tag>
    );
  }
  return (
    <>
      <Tag {...elementProps} />
      {served?.styles}
    </>
  );
}

/** An element whose style follows its scene, the clock, or any `progress`. Outside any scene it is its own. */
export const Animator = /* #__PURE__ */ forwardRef(AnimatorView) as Polymorphic<DriveProps>;
