"use client";
import {
  forwardRef,
  useMemo,
  useState,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from "react";
import type { Offset, ScrollOptions } from "@scrollreel/dom";
import {
  createSteps,
  isOffset,
  plainStyles,
  warnOfHoldTrap,
  wrongOffset,
  type ActiveStep,
} from "@scrollreel/dom/internal";
import { DefaultStyles } from "../default-styles.js";
import { useElementRef } from "../lifecycle/element-ref.js";
import { useLatest } from "../lifecycle/latest.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { reportMisuse } from "../scene/misuse.js";
import { insetStyle } from "../story/markup.js";
import { StepsContext, type StepsScope } from "./context.js";
import { useActiveStep } from "./use-active-step.js";

export interface ScrollStepsProps extends Omit<ScrollOptions, "axis">, HTMLAttributes<HTMLDivElement> {
  /** Stays pinned beside the steps, or behind them on a narrow screen. A function gets the active step. */
  graphic: ReactNode | ((step: ActiveStep) => ReactNode);
  /** The line that makes a step active, measured from the viewport's top or the inset. Default: "50%". */
  trigger?: Offset;
  /** Called once for each change of active step, however far the jump. */
  onStepChange?(step: ActiveStep): void;
}

const css =
  "[data-scrollreel~=steps]{--scrollreel-screen:100svh;--scrollreel-inset:0px;display:grid;grid-template-columns:minmax(0,1fr)}" +
  "[data-scrollreel~=graphic]{grid-area:1/-2;position:sticky;top:var(--scrollreel-inset);" +
  "height:calc(var(--scrollreel-screen) - var(--scrollreel-inset))}" +
  "[data-scrollreel~=step-list]{grid-area:1/1;position:relative}" +
  "[data-scrollreel~=step]{display:flow-root;box-sizing:border-box;min-height:calc(var(--scrollreel-screen)*.8)}" +
  "@media (min-width:48em){[data-scrollreel~=steps]{grid-template-columns:minmax(0,2fr) minmax(0,3fr);gap:0 2rem}}" +
  "@media print{[data-scrollreel~=steps]{display:block}[data-scrollreel~=graphic]{position:static}" +
  "[data-scrollreel~=step]{min-height:0}}" +
  plainStyles;

// A component of its own, so that a change of step renders the graphic alone.
function Graphic({ render }: { render(step: ActiveStep): ReactNode }): ReactNode {
  return render(useActiveStep());
}

function Steps(props: ScrollStepsProps, forwarded: ForwardedRef<HTMLDivElement>): ReactElement {
  const { graphic, trigger = "50%", onStepChange, children, style, ...others } = props;
  const { scrollParent, inset, driver, smooth, debug, ...rest } = others;
  // Checked while rendering, where an error points at its component.
  if (!isOffset(trigger)) reportMisuse(wrongOffset(trigger));
  const ref = useElementRef(forwarded);
  const [steps] = useState(createSteps);
  const latest = useLatest(onStepChange);
  const scope = useMemo(
    (): StepsScope => ({ steps, options: { scrollParent, inset, driver, smooth, debug } }),
    [steps, scrollParent, inset, driver, smooth, debug],
  );
  useBrowserLayoutEffect(() => (ref.current ? steps.attach(ref.current, trigger) : undefined), [trigger]);
  useBrowserLayoutEffect(
    () =>
      steps.active.subscribe(() => {
        const layout = steps.current.get()?.get().layout;
        if (process.env.NODE_ENV !== "production" && layout && ref.current) warnOfHoldTrap(ref.current, layout);
        latest.current?.(steps.active.get());
      }),
    [],
  );
  return (
    <StepsContext.Provider value={scope}>
      <div {...rest} ref={ref} style={{ ...insetStyle({ inset }), ...style }} data-scrollreel="steps">
        <div data-scrollreel="graphic">{typeof graphic === "function" ? <Graphic render={graphic} /> : graphic}</div>
        <div data-scrollreel="step-list">{children}</div>
        <DefaultStyles css={css} />
      </div>
    </StepsContext.Provider>
  );
}

/** Scrollytelling: a pinned graphic beside `ScrollStep`s of text. */
export const ScrollSteps: ForwardRefExoticComponent<ScrollStepsProps & RefAttributes<HTMLDivElement>> =
  /* #__PURE__ */ forwardRef(Steps);
