"use client";
import { forwardRef, type ElementType, type ForwardedRef, type ReactElement, type ReactNode } from "react";
import {
  bind,
  ENTRANCE_ATTRIBUTE,
  initialStyleOf,
  playedAnimation,
  servedRules,
  type InitialStyle,
} from "@scrollreel/dom/internal";
import { useElementRef } from "../lifecycle/element-ref.js";
import type { Polymorphic, PropsAs } from "../polymorphic.js";
import { hoistedStyle } from "../style-elements.js";
import { useAnimation, type AnimationProps, type AnimationTarget } from "./use-animation.js";

export type AnimatorProps<Tag extends ElementType = "div"> = PropsAs<Tag, AnimationProps>;

const TEXT_ONLY: readonly string[] = ["textarea", "option", "title"];

/**
 * React 18 leaves a style element where it is rendered. Beside the element it would upset `:nth-child` and the like,
 * so it goes inside any that has content.
 */
function canHoldStyles(tag: ElementType, children: ReactNode): boolean {
  return typeof tag === "string" && !TEXT_ONLY.includes(tag) && children !== undefined && children !== null;
}

/** React draws the initial style, so that a server can too. After that, those properties are left to the binding. */
const target: AnimationTarget<HTMLDivElement, InitialStyle> = {
  initial: initialStyleOf,
  bind,
  serve: ({ planned, play }, source) =>
    play &&
    servedRules(planned, source, (selector, keyframes) => `${selector}{animation:${playedAnimation(keyframes, play)}}`),
};

function AnimatorView(props: AnimatorProps, forwarded: ForwardedRef<HTMLDivElement>): ReactElement {
  const { as: Tag = "div", animation, progress, play, style, children, ...rest } = props;
  const ref = useElementRef(forwarded, Tag);
  const { settings, initial, served } = useAnimation(ref, { animation, progress, play, tag: Tag, style }, target);
  const { plan } = settings.planned;
  const elementProps = {
    // A function may read what a server cannot know.
    suppressHydrationWarning: plan.live,
    ...rest,
    ...(served && { [ENTRANCE_ATTRIBUTE]: served.name }),
    // A stylesheet cannot set this, so an entrance that draws a line needs it from the start.
    ...(settings.play && plan.tracks.has("pathLength") && { pathLength: 1 }),
    ref,
    style: style ? { ...initial, ...style } : initial,
    "data-animates": plan.properties.join(" "),
  };
  const rules = served && hoistedStyle(served.name, served.css);
  if (canHoldStyles(Tag, children)) {
    return (
      <Tag {...elementProps}>
        {children}
        {rules}
      </Tag>
    );
  }
  return (
    <>
      <Tag {...elementProps}>{children}</Tag>
      {rules}
    </>
  );
}

/** An element whose style follows its scene, the clock, or any `progress`. Outside any scene it is its own. */
export const Animator = /* #__PURE__ */ forwardRef(AnimatorView) as Polymorphic<AnimationProps>;
