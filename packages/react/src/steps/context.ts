"use client";
import { createContext, useContext, type Context } from "react";
import { fail } from "@scrollreel/core/internal";
import type { ScrollOptions } from "@scrollreel/dom";
import type { Steps } from "@scrollreel/dom/internal";

export type StepGroup = readonly [steps: Steps, options: ScrollOptions];

export const StepsContext: Context<StepGroup | null> = /* #__PURE__ */ createContext<StepGroup | null>(null);

export function useStepGroup(user: string): StepGroup {
  return useContext(StepsContext) ?? fail(`${user} has no steps around it. Put it inside ScrollSteps.`);
}
