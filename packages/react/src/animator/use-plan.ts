"use client";
import { useContext, useMemo, useRef, type CSSProperties, type RefObject } from "react";
import type { Animation, CssValue } from "#core/animation/model.js";
import { createPlan, type Plan } from "#core/animation/plan.js";
import { fail } from "#core/errors.js";
import { bind, type Binding, type Drive } from "#dom/drivers/binding.js";
import type { Styled } from "#dom/drivers/css.js";
import { progressDrive } from "#dom/drivers/drive.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { SceneContext } from "../scene/context.js";
import { sceneFor, type Progress } from "../scene/progress-prop.js";

/** Keeps the element of a ref animated. Whatever `style` sets is left alone. */
export function usePlan(
  ref: RefObject<Styled | null>,
  animation: Animation,
  progress: Progress | undefined,
  style?: CSSProperties,
): [plan: Plan, drive: Drive, apply: () => void] {
  const scene = useContext(SceneContext);
  const drive = useMemo((): Drive => {
    if (typeof progress === "string") return [sceneFor(progress, scene), progress];
    if (progress !== undefined) return progressDrive(progress);
    return [scene ?? fail("an Animator has no scene. Put it inside a ScrollPage, Scene or Slide, or pass progress.")];
  }, [progress, scene]);
  const own = (style ?? {}) as Record<string, CssValue | undefined>;
  const plan = createPlan(
    animation,
    Object.keys(own).filter((property) => own[property] != null),
  );

  const bound = useRef<[element?: Styled | null, binding?: Binding]>([]);
  function apply(): void {
    const element = ref.current;
    if (bound.current[0] !== element) {
      bound.current[1]?.stop();
      bound.current = [element, element ? bind(element) : undefined];
    }
    bound.current[1]?.update(plan, drive, own);
  }
  // After every render, because functions may read new state, and the ref may have found a new element.
  useBrowserLayoutEffect(apply);
  useBrowserLayoutEffect(
    () => () => {
      bound.current[1]?.stop();
      bound.current = [];
    },
    [],
  );
  return [plan, drive, apply];
}
