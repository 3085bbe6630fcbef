"use client";
import { forwardRef, useRef, type ElementType, type ForwardedRef, type ReactElement } from "react";
import { splitText, type TextSplit } from "@scrollreel/dom/internal";
import { useDrive, type DriveProps } from "../animator/use-drive.js";
import { useServed } from "../animator/use-served.js";
import { useElementEffect } from "../lifecycle/element-effect.js";
import { useElementRef } from "../lifecycle/element-ref.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import type { Polymorphic, PropsAs } from "../polymorphic.js";
import { readSplitProps, type SplitProps } from "./split-props.js";

interface Own extends DriveProps, SplitProps {}

export type SplitTextProps<Tag extends ElementType = "div"> = PropsAs<Tag, Own>;

function SplitTextView(props: SplitTextProps, forwarded: ForwardedRef<HTMLDivElement>): ReactElement {
  const { as: Tag = "div", animation, progress, play, by, stagger, mask, children, ...rest } = props;
  const ref = useElementRef(forwarded, Tag);
  const { drive } = useDrive(ref, { animation, progress, play });
  const served = useServed(drive);
  const options = { ...readSplitProps({ by, stagger, mask }), animation, drive };

  const split = useRef<TextSplit>(undefined);
  useElementEffect(
    ref,
    (element) => {
      split.current = splitText(element);
      return split.current?.stop;
    },
    [],
  );
  // After every render, because the animation's functions may read new state.
  useBrowserLayoutEffect(() => split.current?.update(options));

  const elementProps = { ...rest, ...served?.attributes, ref };
  // React refuses any children beside raw HTML, even absent ones.
  if (rest.dangerouslySetInnerHTML) {
    return (
      <>
        <Tag {...elementProps} />
        {served?.styles}
      </>
    );
  }
  return (
    <Tag {...elementProps}>
      {children}
      {served?.styles}
    </Tag>
  );
}

/** Text whose words, characters or lines run an animation one after another. */
export const SplitText = /* #__PURE__ */ forwardRef(SplitTextView) as Polymorphic<Own>;
