"use client";
import { useCallback, useReducer, useState } from "react";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import type { Beats } from "../model/schedule.js";
import { numberSteps, type StepClaim } from "./numbering.js";

export interface MountedClaim extends StepClaim {
  element: Element;
  setFirst(first: number): void;
}

export interface StepList {
  stepCount: number;
  /** Returns how to take the claim back. */
  addStep(claim: MountedClaim): () => void;
}

function byPageOrder(a: MountedClaim, b: MountedClaim): number {
  return a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Numbers the steps of one sheet after each of its renders. */
export function useStepList(onSteps?: (durations: Beats) => void): StepList {
  const [claims] = useState(() => new Set<MountedClaim>());
  const [stepCount, setStepCount] = useState(0);
  const [, renumber] = useReducer((requests: number) => requests + 1, 0);

  useBrowserLayoutEffect(() => {
    const { firsts, durations } = numberSteps(Array.from(claims).sort(byPageOrder));
    for (const [claim, first] of firsts) claim.setFirst(first);
    if (stepCount !== durations.length) setStepCount(durations.length);
    onSteps?.(durations);
  });

  const addStep = useCallback(
    (claim: MountedClaim) => {
      claims.add(claim);
      renumber();
      return () => {
        claims.delete(claim);
        renumber();
      };
    },
    [claims],
  );
  return { stepCount, addStep };
}
