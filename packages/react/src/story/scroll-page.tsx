"use client";
import {
  forwardRef,
  useContext,
  useMemo,
  useRef,
  type ElementType,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from "react";
import {
  reportStopsWithoutHold,
  reportWrongStops,
  skipWhileDistant,
  warnOfCollapsedPage,
  warnOfHoldTrap,
  warnOfNoWidth,
  type PageOptions,
} from "@scrollreel/dom/internal";
import { useElementRef } from "../lifecycle/element-ref.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import type { Polymorphic } from "../polymorphic.js";
import { SceneContext } from "../scene/context.js";
import { useLayoutWarning } from "../scene/layout-warning.js";
import { reportMisuse } from "../scene/misuse.js";
import { useScene } from "../scene/use-scene.js";
import { StoryContext } from "./context.js";
import { checkHold, holdAttributes, pageAttributes, type PageLayoutProps } from "./markup.js";

interface Own extends PageOptions, PageLayoutProps {}

export interface ScrollPageProps extends Own, HTMLAttributes<HTMLDivElement> {
  /** The element to render, or a component that passes its props and `ref` on to one. Default: "div". */
  as?: ElementType;
}

function Page(props: ScrollPageProps, forwarded: ForwardedRef<HTMLDivElement>): ReactElement {
  const { as: Tag = "div", hold: given, stops, grow, debugBorder, page: _, onEnter, onLeave, style, ...rest } = props;
  const story = useContext(StoryContext) ?? reportMisuse("a ScrollPage is alone. Put it inside a ScrollContainer.");
  const hold = checkHold(given);
  const held = hold !== undefined;
  const options = story?.options ?? {};
  const { axis } = options;
  const shape = useMemo(() => ({ held, Tag }), [held, Tag]);
  const ref = useElementRef(forwarded, shape);
  const spacer = useRef<HTMLDivElement>(null);
  const scene = useScene(
    held ? spacer : ref,
    options,
    { onEnter, onLeave },
    { group: story?.pages, stops, through: 1 / (2 + (hold ?? 0)), shape },
  );
  const skips = story?.skipDistantPages;
  useBrowserLayoutEffect(
    () => (skips && ref.current ? skipWhileDistant(ref.current, scene) : undefined),
    [skips, shape],
  );
  // A content security policy that has refused the server's `style` attribute lets script set the same.
  useBrowserLayoutEffect(() => spacer.current?.style.setProperty("--scrollreel-hold", String(hold)), [hold]);
  /* oxlint-disable react/rules-of-hooks -- the condition is fixed when the app is built */
  if (process.env.NODE_ENV !== "production") {
    reportWrongStops(stops);
    useLayoutWarning(scene, spacer, warnOfHoldTrap);
    useLayoutWarning(scene, ref, warnOfNoWidth);
    useLayoutWarning(scene, ref, skips ? warnOfCollapsedPage : undefined);
    useLayoutWarning(scene, ref, stops && reportStopsWithoutHold);
  }
  /* oxlint-enable react/rules-of-hooks */
  const page = <Tag {...rest} {...pageAttributes({ axis, grow, debugBorder, style })} ref={ref} />;
  return (
    <SceneContext.Provider value={scene}>
      {held ? (
        <div ref={spacer} {...holdAttributes(hold, axis)}>
          {page}
        </div>
      ) : (
        page
      )}
    </SceneContext.Provider>
  );
}

type PageComponent = Polymorphic<Own> & ForwardRefExoticComponent<ScrollPageProps & RefAttributes<HTMLDivElement>>;

/** One screen of a story. */
export const ScrollPage = /* #__PURE__ */ forwardRef(Page) as PageComponent;
