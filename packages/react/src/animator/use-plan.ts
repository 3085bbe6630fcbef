"use client";
import { useRef, useState, type CSSProperties, type RefObject } from "react";
import { createPlan, type MaybeAnimation, type Plan } from "@scrollreel/core/internal";
import {
  baseCircumstances,
  bind,
  firstFrame,
  reportMistake,
  type Binding,
  type Drawn,
  type Drive,
  type Styled,
} from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";

/** The element that the caller renders, and on which it draws the first frame. */
export interface Rendered {
  tag: unknown;
  /** What it sets wins. */
  style: CSSProperties | undefined;
}

export interface Planned {
  plan: Plan;
  /** The frame that React draws, so that a server can too. After that those properties are left to the drivers. */
  first: Drawn;
  /** Looks at the ref again. */
  follow(): void;
}

function propertiesSetBy(style: CSSProperties | undefined): string[] {
  if (!style) return [];
  const given = Object.entries(style).filter(([, value]) => value !== undefined && value !== null);
  return given.map(([property]) => property);
}

/** Keeps the element of a ref animated. */
export function usePlan(
  ref: RefObject<Styled | null>,
  animation: MaybeAnimation,
  drive: Drive,
  rendered?: Rendered,
): Planned {
  const omit = propertiesSetBy(rendered?.style);
  const plan = createPlan(animation, baseCircumstances(rendered?.tag, omit));
  reportMistake(plan);
  const [first] = useState(() => (rendered ? firstFrame(plan, drive) : {}));
  const bound = useRef<{ element: Styled; binding: Binding }>(undefined);

  function unbind(): void {
    bound.current?.binding.stop();
    bound.current = undefined;
  }

  function follow(): void {
    const element = ref.current;
    if (element !== bound.current?.element) unbind();
    if (!element) return;
    bound.current ??= { element, binding: bind(element, first) };
    bound.current.binding.update({ animation, drive, omit });
  }

  // After every render, because functions may read new state, and the ref may have found a new element.
  useBrowserLayoutEffect(follow);
  useBrowserLayoutEffect(() => unbind, []);
  return { plan, first, follow };
}
