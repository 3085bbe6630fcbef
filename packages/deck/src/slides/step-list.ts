"use client";
import { useCallback, useReducer, useState } from "react";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import type { Beats } from "../model/schedule.js";
import type { StepRecord } from "./context.js";

/** Numbers the steps of one sheet in document order. Returns how many there are, and how a step joins. */
export function useStepList(onSteps?: (durations: Beats) => void): [number, (step: StepRecord) => () => void] {
  const [steps] = useState(() => new Set<StepRecord>());
  const [count, setCount] = useState(0);
  const [, renumber] = useReducer((requests: number) => requests + 1, 0);

  useBrowserLayoutEffect(() => {
    const ordered = Array.from(steps).sort((a, b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    ordered.forEach((step, index) => step.setIndex(index));
    if (count !== ordered.length) setCount(ordered.length);
    onSteps?.(ordered.map((step) => step.duration));
  });

  const add = useCallback(
    (step: StepRecord) => {
      steps.add(step);
      renumber();
      return () => {
        steps.delete(step);
        renumber();
      };
    },
    [steps],
  );
  return [count, add];
}
