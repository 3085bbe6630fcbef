"use client";
import {
  forwardRef,
  useContext,
  useRef,
  useSyncExternalStore,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from "react";
import type { Animation, Phase } from "@scrollreel/core";
import { followTrack, reducedMotion, warnOfNoHold } from "@scrollreel/dom/internal";
import { Animator } from "../animator/animator.js";
import { DefaultStyles } from "../default-styles.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { SceneContext } from "../scene/context.js";
import { useLayoutWarning } from "../scene/layout-warning.js";
import { reportMisuse } from "../scene/misuse.js";

export interface ScrollTrackProps extends Pick<Phase, "range" | "easing">, HTMLAttributes<HTMLDivElement> {}

const css =
  "[data-scrollreel~=track]{--scrollreel-way:-1;container-type:inline-size;overflow-x:clip;" +
  "box-sizing:border-box;width:100%;height:100%}" +
  "[data-scrollreel~=track]:dir(rtl){--scrollreel-way:1}" +
  "[data-scrollreel~=row]{display:flex;gap:inherit;align-items:inherit;width:max-content;min-width:100%;height:100%}" +
  "[data-scrollreel~=row]>*{flex:none}" +
  "[data-scrollreel~=track][data-scrollreel~=still]{overflow-x:auto}" +
  "@media (prefers-reduced-motion),(scripting:none){[data-scrollreel~=track]{overflow-x:auto}}" +
  "@media print{[data-scrollreel~=track]{overflow:visible}[data-scrollreel~=row]{flex-wrap:wrap;width:auto}}";

// The row's own width less the track's, in units that CSS resolves, so that nothing has to be measured.
const shift = (share: number): string => `translateX(calc(var(--scrollreel-way) * (${share}% - ${share}cqw)))`;

function Track(props: ScrollTrackProps, ref: ForwardedRef<HTMLDivElement>): ReactElement {
  const { range, easing, children, ...rest } = props;
  const scene =
    useContext(SceneContext) ?? reportMisuse("a ScrollTrack is alone. Put it inside a ScrollPage that has a hold.");
  const row = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/rules-of-hooks -- the condition is fixed when the app is built
  if (process.env.NODE_ENV !== "production") useLayoutWarning(scene, row, warnOfNoHold);
  const still = useSyncExternalStore(reducedMotion.subscribe, reducedMotion.get, () => false);
  const animation: Animation = { hold: { style: { transform: [shift(0), shift(100)] }, range, easing } };
  useBrowserLayoutEffect(
    () => (row.current ? followTrack(row.current, { range, easing }) : undefined),
    [range?.[0], range?.[1], easing],
  );
  return (
    // Under reduced motion, or with no scene to move it, the track is an ordinary scroller, which the keyboard must reach.
    <div
      tabIndex={still || !scene ? 0 : undefined}
      {...rest}
      ref={ref}
      data-scrollreel={scene ? "track" : "track still"}
    >
      <Animator ref={row} animation={scene && animation} data-scrollreel="row">
        {children}
      </Animator>
      <DefaultStyles css={css} />
    </div>
  );
}

/** A row that travels sideways, from its first child to its last, during the hold of its page. */
export const ScrollTrack: ForwardRefExoticComponent<ScrollTrackProps & RefAttributes<HTMLDivElement>> =
  /* #__PURE__ */ forwardRef(Track);
