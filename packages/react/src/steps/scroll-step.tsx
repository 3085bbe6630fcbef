"use client";
import {
  forwardRef,
  useSyncExternalStore,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from "react";
import type { CrossingCallbacks } from "@scrollreel/dom";
import { useElementRef } from "../lifecycle/element-ref.js";
import { SceneContext } from "../scene/context.js";
import { useScene } from "../scene/use-scene.js";
import { useStepsScope } from "./context.js";

export interface ScrollStepProps extends CrossingCallbacks, HTMLAttributes<HTMLDivElement> {}

function Step({ onEnter, onLeave, ...rest }: ScrollStepProps, forwarded: ForwardedRef<HTMLDivElement>): ReactElement {
  const { steps, options } = useStepsScope("a ScrollStep");
  const { group, current } = steps;
  const ref = useElementRef(forwarded);
  const scene = useScene(ref, options, { onEnter, onLeave }, { group });
  const isActive = (): boolean => current.get() === scene;
  const active = useSyncExternalStore(current.subscribe, isActive, () => false);
  return (
    <SceneContext.Provider value={scene}>
      <div aria-current={active ? "step" : undefined} {...rest} ref={ref} data-scrollreel="step" />
    </SceneContext.Provider>
  );
}

/** One step of `ScrollSteps`, and a scene of its own. The active one has `aria-current="step"`. */
export const ScrollStep: ForwardRefExoticComponent<ScrollStepProps & RefAttributes<HTMLDivElement>> =
  /* #__PURE__ */ forwardRef(Step);
