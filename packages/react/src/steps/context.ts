"use client";
import { createContext, useContext, type Context } from "react";
import { fail } from "@scrollreel/core/internal";
import type { ScrollOptions } from "@scrollreel/dom";
import type { Steps } from "@scrollreel/dom/internal";

/** What `ScrollSteps` hands to the steps within it. */
export interface StepsScope {
  steps: Steps;
  options: ScrollOptions;
}

export const StepsContext: Context<StepsScope | null> = /* #__PURE__ */ createContext<StepsScope | null>(null);

export function useStepsScope(user: string): StepsScope {
  return useContext(StepsContext) ?? fail(`${user} has no steps around it. Put it inside ScrollSteps.`);
}
