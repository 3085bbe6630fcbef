"use client";
import {
  forwardRef,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from "react";
import type { ScrollOptions, StoryOptions } from "@scrollreel/dom";
import { createStory, storyStyles, type StoryControls } from "@scrollreel/dom/internal";
import { DefaultStyles } from "../default-styles.js";
import { useLatest } from "../lifecycle/latest.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { StoryContext, type StoryScope } from "./context.js";
import { storyAttributes } from "./markup.js";

export interface ScrollContainerProps extends ScrollOptions, StoryOptions, HTMLAttributes<HTMLDivElement> {
  /** Cuts off what is fixed within the story, such as a pin, at the story's edges. Default: true. */
  clip?: boolean;
  /** Lets the browser skip the layout and paint of distant pages, and with them all that is fixed there. Default: false. */
  skipDistantPages?: boolean;
}

/** What a `ScrollContainer`'s ref gets: its element, with `scrollToPage` on it. */
export type ScrollContainerElement = HTMLDivElement & StoryControls;

function Container(props: ScrollContainerProps, forwarded: ForwardedRef<ScrollContainerElement>): ReactElement {
  const { scrollParent, axis = "y", inset, driver, smooth, debug, ...others } = props;
  const { clip, skipDistantPages = false, snap, onPageChange, style, ...rest } = others;
  const frame = useRef<HTMLDivElement>(null);
  const [story] = useState(createStory);
  const latest = useLatest({ snap, onPageChange });
  const scope = useMemo(
    (): StoryScope => ({
      pages: story.pages,
      skipDistantPages,
      options: { scrollParent, axis, inset, driver, smooth, debug, frame },
    }),
    [story, skipDistantPages, scrollParent, axis, inset, driver, smooth, debug],
  );
  useBrowserLayoutEffect(() => (frame.current ? story.attach(frame.current, latest) : undefined), []);
  useImperativeHandle<ScrollContainerElement | null, ScrollContainerElement | null>(
    forwarded,
    () => frame.current && Object.assign(frame.current, { scrollToPage: story.scrollToPage }),
    [story],
  );
  const attributes = storyAttributes({ axis, inset, clip });
  return (
    <StoryContext.Provider value={scope}>
      <DefaultStyles css={storyStyles} />
      <div {...rest} {...attributes} ref={frame} style={{ ...attributes.style, ...style }} />
    </StoryContext.Provider>
  );
}

/** A scroll story. Its `ScrollPage`s may be anywhere within it. */
export const ScrollContainer: ForwardRefExoticComponent<ScrollContainerProps & RefAttributes<ScrollContainerElement>> =
  /* #__PURE__ */ forwardRef(Container);
