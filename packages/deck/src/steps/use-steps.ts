"use client";
import { useContext, useState, type RefObject } from "react";
import { clamp, fail } from "@scrollreel/core/internal";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { SheetContext } from "../slides/context.js";
import { checkClaim, type StepClaim } from "./numbering.js";

/**
 * Adds a checked claim to the enclosing slide, and returns the number of its first step once that is known.
 * `shape` changes whenever the element does.
 */
export function useFirstStep(ref: RefObject<Element | null>, claim: StepClaim, shape?: unknown): number | undefined {
  const { count, at, until, duration } = claim;
  const addStep = useContext(SheetContext)?.addStep;
  const [first, setFirst] = useState<number>();
  useBrowserLayoutEffect(() => {
    if (!addStep || count === 0) return;
    const element = ref.current ?? fail("a Step's `as` component has no element. Pass its ref and props on to one.");
    return addStep({ element, count, at, until, duration, setFirst });
  }, [addStep, ref, count, at, until, duration, shape]);
  return at ?? first;
}

export interface TakenSteps {
  /** The number of the first, once that is known. */
  first: number | undefined;
  /** How many of them have come. Outside a slide none do. */
  passed: number;
}

/** Takes `count` steps of the enclosing slide. */
export function useSteps(ref: RefObject<Element | null>, claim: StepClaim): TakenSteps {
  const revealed = useContext(SheetContext)?.revealed ?? 0;
  const first = useFirstStep(ref, checkClaim(claim));
  if (revealed === Infinity) return { first, passed: claim.count };
  return { first, passed: first === undefined ? 0 : clamp(revealed - first + 1, 0, claim.count) };
}
