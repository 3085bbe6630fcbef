"use client";
import { useContext, useMemo, useState, type CSSProperties, type RefObject } from "react";
import { createPlan, fail, type MaybeAnimation, type Plan } from "@scrollreel/core/internal";
import {
  bind,
  progressDrive,
  styleIn,
  type Binding,
  type Drive,
  type Styled,
  type Values,
} from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { SceneContext, type SceneSource } from "../scene/context.js";
import { sceneFor, type Progress } from "../scene/progress-prop.js";

/** The frame that React draws, so that a server can too. After that those properties are left to the drivers. */
function firstFrame(plan: Plan, [scene, phase]: Drive): Values {
  const { rest } = scene as SceneSource;
  const { pathLength: _, ...frame } = styleIn(plan, rest ?? scene.get(), phase);
  return rest && frame.position === "fixed" ? { ...frame, position: "absolute" } : frame;
}

type Rebinder = [first: Values, rebind: (element: Styled | null) => Binding | undefined];

/** Gives the binding of whichever element it is handed, and stops that of the one before. */
function createRebinder(first: Values, drawn: boolean): Rebinder {
  let bound: Styled | null = null;
  let last: Styled | undefined;
  let binding: Binding | undefined;
  return [
    first,
    (element) => {
      if (bound === element) return binding;
      binding?.stop();
      // React draws the first frame on each new element. One that was bound before has had it cleared.
      binding = element ? bind(element, drawn && element !== last ? first : {}) : undefined;
      last = (bound = element) ?? last;
      return binding;
    },
  ];
}

/** Keeps the element of a ref animated. With `style`, the caller draws the first frame, and what that sets wins. */
export function usePlan(
  ref: RefObject<Styled | null>,
  animation: MaybeAnimation,
  progress: Progress | undefined,
  style?: CSSProperties,
): [plan: Plan, first: Values, apply: () => void] {
  const scene = useContext(SceneContext);
  const drive = useMemo((): Drive => {
    if (typeof progress === "string") return [sceneFor(progress, scene), progress];
    if (progress !== undefined) return progressDrive(progress);
    return [scene ?? fail("an Animator has no scene. Put it inside a ScrollPage, Scene or Slide, or pass progress.")];
  }, [progress, scene]);
  const own = (style ?? {}) as Values;
  const plan = createPlan(
    animation || {},
    Object.keys(own).filter((property) => own[property] != null),
  );
  const [[first, rebind]] = useState(() => createRebinder(firstFrame(plan, drive), !!style));
  const apply = (): void => rebind(ref.current)?.update(plan, drive, own);
  // After every render, because functions may read new state, and the ref may have found a new element.
  useBrowserLayoutEffect(apply);
  useBrowserLayoutEffect(() => () => void rebind(null), [rebind]);
  return [plan, first, apply];
}
