"use client";
import { useSyncExternalStore } from "react";
import type { ActiveStep } from "@scrollreel/dom/internal";
import { useStepsScope } from "./context.js";

/** The active step of the enclosing `ScrollSteps`. It renders when the index changes, not while `progress` moves. */
export function useActiveStep(): ActiveStep {
  const { active, initial } = useStepsScope("useActiveStep").steps;
  return useSyncExternalStore(active.subscribe, active.get, () => initial);
}
