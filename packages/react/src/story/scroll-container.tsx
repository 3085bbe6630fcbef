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
import { createStory, type StoryControls } from "@scrollreel/dom/internal";
import { defaultStyles } from "../default-styles.js";
import { useLatest } from "../lifecycle/latest.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { StoryContext, type Group } from "./context.js";
import { storyStyles } from "./styles.js";

export interface ScrollContainerProps extends ScrollOptions, StoryOptions, HTMLAttributes<HTMLDivElement> {}

/** What a `ScrollContainer`'s ref gets: its element, with `scrollToPage` on it. */
export type ScrollContainerElement = HTMLDivElement & StoryControls;

function Container(props: ScrollContainerProps, forwarded: ForwardedRef<ScrollContainerElement>): ReactElement {
  const { scrollParent, axis = "y", driver, smooth, debug, snap, onPageChange, ...rest } = props;
  const frame = useRef<HTMLDivElement>(null);
  const [story] = useState(createStory);
  const latest = useLatest({ snap, onPageChange });
  const group = useMemo(
    (): Group => [story.pages, { scrollParent, axis, driver, smooth, debug, frame }],
    [story, scrollParent, axis, driver, smooth, debug],
  );
  useBrowserLayoutEffect(() => story.attach(frame.current!, latest), []);
  useImperativeHandle(forwarded, () => Object.assign(frame.current!, { scrollToPage: story.scrollToPage }), [story]);
  return (
    <StoryContext.Provider value={group}>
      {defaultStyles("story", storyStyles)}
      <div {...rest} ref={frame} data-scrollreel={`story story-${axis}`} />
    </StoryContext.Provider>
  );
}

/** A scroll story. Its `ScrollPage`s may be anywhere within it. */
export const ScrollContainer: ForwardRefExoticComponent<ScrollContainerProps & RefAttributes<ScrollContainerElement>> =
  /* #__PURE__ */ forwardRef(Container);
