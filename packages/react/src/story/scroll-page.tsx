"use client";
import {
  forwardRef,
  useContext,
  useRef,
  type CSSProperties,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from "react";
import { fail } from "@scrollreel/core/internal";
import type { CrossingCallbacks } from "@scrollreel/dom";
import { warnOfHoldTrap, warnOfNoWidth } from "@scrollreel/dom/internal";
import { useElementRef } from "../lifecycle/element-ref.js";
import { SceneContext } from "../scene/context.js";
import { useLayoutWarning } from "../scene/layout-warning.js";
import { useScene } from "../scene/use-scene.js";
import { StoryContext } from "./context.js";

export interface ScrollPageProps extends CrossingCallbacks, HTMLAttributes<HTMLDivElement> {
  /** Screens of scroll for which the page stays pinned. Adding or removing the prop remounts the page: use 0. */
  hold?: number;
  /** Lets the page be as long as its content. Default: one screen, clipped. */
  grow?: boolean;
  /** Outlines the page in red. */
  debugBorder?: boolean;
  /** Ignored: a page's place is its place in the layout. */
  page?: number;
}

function Page(props: ScrollPageProps, forwarded: ForwardedRef<HTMLDivElement>): ReactElement {
  const { hold, grow, debugBorder, page: _, onEnter, onLeave, style, ...rest } = props;
  const [lineup, options] = useContext(StoryContext) ?? fail("a ScrollPage is alone. Put it inside a ScrollContainer.");
  const held = hold !== undefined;
  if (held && !(Number.isFinite(hold) && hold >= 0)) fail(`hold is ${hold}. Use a number of screens, 0 or more.`);
  const { axis } = options;
  const ref = useElementRef(forwarded, held);
  const runway = useRef<HTMLDivElement>(null);
  const through = 1 / (2 + (hold ?? 0));
  const scene = useScene(held ? runway : ref, options, { onEnter, onLeave }, { lineup, through, shape: held });
  /* oxlint-disable react/rules-of-hooks -- the condition is fixed when the app is built */
  if (process.env.NODE_ENV !== "production") {
    useLayoutWarning(scene, runway, warnOfHoldTrap);
    useLayoutWarning(scene, ref, warnOfNoWidth);
  }
  /* oxlint-enable react/rules-of-hooks */
  const page = (
    <div
      {...rest}
      ref={ref}
      style={debugBorder ? { border: "1px solid red", ...style } : style}
      data-scrollreel={`page ${grow ? "grow-" : ""}${axis}`}
    />
  );
  return (
    <SceneContext.Provider value={scene}>
      {held ? (
        <div ref={runway} data-scrollreel={`hold hold-${axis}`} style={{ "--scrollreel-hold": hold } as CSSProperties}>
          {page}
        </div>
      ) : (
        page
      )}
    </SceneContext.Provider>
  );
}

/** One screen of a story. */
export const ScrollPage: ForwardRefExoticComponent<ScrollPageProps & RefAttributes<HTMLDivElement>> =
  /* #__PURE__ */ forwardRef(Page);
