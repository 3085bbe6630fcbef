"use client";
import { useContext, type RefObject } from "react";
import { DeckContext } from "../context.js";
import { SheetContext } from "../slides/context.js";
import type { StepClaim } from "../steps/numbering.js";
import { useSteps } from "../steps/use-steps.js";
import type { LineStep } from "./line-steps.js";

/** Code arrives with its first step, so each of the others takes one of the slide's. */
export function claimOfLineSteps(steps: readonly LineStep[], timing: Pick<StepClaim, "at" | "duration">): StepClaim {
  return { count: Math.max(steps.length - 1, 0), at: timing.at, duration: timing.duration };
}

interface CurrentStep {
  step: LineStep;
  /** The number of the slide's step that brought it. The one that code arrives with has none. */
  number?: number;
}

/** The step that code is at. Where one picture stands for every step, as on a handout, no line is put back. */
export function useLineStep(ref: RefObject<Element | null>, steps: readonly LineStep[], claim: StepClaim): CurrentStep {
  const { first, passed } = useSteps(ref, claim);
  const deck = useContext(DeckContext);
  const sheet = useContext(SheetContext);
  const hasPageForEachStep = deck?.layout === "print" && deck.printSteps;
  const showsEveryStep = sheet?.revealed === Infinity && !hasPageForEachStep;
  if (showsEveryStep && claim.count > 0) return { step: "all" };
  const step = steps[passed] ?? "all";
  return { step, number: first !== undefined && passed > 0 ? first + passed - 1 : undefined };
}
