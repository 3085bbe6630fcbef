"use client";
import { forwardRef, type ElementType, type ForwardedRef, type ReactElement } from "react";
import { ENTRANCE_ATTRIBUTE, servedTextRules, splitText } from "@scrollreel/dom/internal";
import { useAnimation, type AnimationProps, type AnimationTarget } from "../animator/use-animation.js";
import { useElementRef } from "../lifecycle/element-ref.js";
import { useLatest } from "../lifecycle/latest.js";
import type { Polymorphic, PropsAs } from "../polymorphic.js";
import { hoistedStyle } from "../style-elements.js";
import { wrapWords, type ServedWords } from "./served-words.js";
import { readSplitProps, type SplitProps } from "./split-props.js";

interface Own extends AnimationProps, SplitProps {}

export type SplitTextProps<Tag extends ElementType = "div"> = PropsAs<Tag, Own>;

function SplitTextView(props: SplitTextProps, forwarded: ForwardedRef<HTMLDivElement>): ReactElement {
  const { as: Tag = "div", animation, progress, play, by, stagger, mask, children, ...rest } = props;
  const ref = useElementRef(forwarded, Tag);
  const shape = readSplitProps({ by, stagger, mask });
  const latestShape = useLatest(shape);
  let wrapped: ServedWords | undefined;

  /** The rules and the markup both need them, and only a served entrance does. */
  function servedWords(): ServedWords {
    wrapped ??= wrapWords(children, shape.by);
    return wrapped;
  }

  const target: AnimationTarget<HTMLDivElement, undefined> = {
    initial: () => undefined,
    bind: (element) => splitText(element, () => latestShape.current),
    serve: (settings, source) =>
      settings.play && servedTextRules(settings.planned, source, settings.play, shape, servedWords().turns),
  };
  const { settings, served } = useAnimation(ref, { animation, progress, play }, target);

  const words = served && servedWords();
  const isHeading = typeof Tag === "string" && /^h[1-6]$/.test(Tag);

  const elementProps = {
    // Chromium takes a name from the first 100 descendants only, which a dozen wrapped words pass.
    "aria-label": isHeading ? words?.text : undefined,
    // A function may read what a server cannot know.
    suppressHydrationWarning: settings.planned.plan.live,
    ...rest,
    ...(served && { [ENTRANCE_ATTRIBUTE]: served.name }),
    ref,
  };
  const rules = served && hoistedStyle(served.name, served.css);
  // React refuses any children beside raw HTML, even absent ones.
  if (rest.dangerouslySetInnerHTML) {
    return (
      <>
        <Tag {...elementProps} />
        {rules}
      </>
    );
  }
  return (
    <Tag {...elementProps}>
      {words ? words.children : children}
      {rules}
    </Tag>
  );
}

/** Text whose words, characters or lines run an animation one after another. */
export const SplitText = /* #__PURE__ */ forwardRef(SplitTextView) as Polymorphic<Own>;
