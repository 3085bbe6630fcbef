"use client";
import { useMemo, type ReactElement } from "react";
import { SceneContext } from "@scrollreel/react/internal";
import { holdAt } from "../model/schedule.js";
import { beatsOf } from "../model/slide-record.js";
import type { SlotProps } from "../slides/props.js";
import { stillScene } from "../slides/scenes.js";
import { Sheet } from "../slides/sheet.js";

function StepPage({ step, ...props }: SlotProps & { step: number }): ReactElement {
  const hold = holdAt(beatsOf(props.record), step, Infinity) * (props.slide.still ?? 1);
  const scene = useMemo(() => stillScene(hold), [hold]);
  return (
    <div data-deck="page" data-in="print">
      <SceneContext.Provider value={scene}>
        <Sheet {...props} revealed={step} copy />
      </SceneContext.Provider>
    </div>
  );
}

/** The printed pages that come before a slide's complete one: with no step revealed, with one, and so on. */
export function StepPages({ pages, ...props }: SlotProps & { pages: number }): ReactElement[] {
  return Array.from({ length: pages }, (_, step) => <StepPage key={step} step={step} {...props} />);
}
