"use client";
import { useCallback, useContext, useState, type ReactElement } from "react";
import { ScrollPage, useProgressValue } from "@scrollreel/react";
import { SceneContext, useBrowserLayoutEffect } from "@scrollreel/react/internal";
import type { SlotProps } from "../slides/props.js";
import { Sheet } from "../slides/sheet.js";
import { writtenSteps } from "../steps/written-steps.js";
import { stepAtHold } from "./follow-scroll.js";

const SCREENS_PER_BEAT = 0.6;

interface PageContentProps extends SlotProps {
  /** How many steps the hold reveals. Without a hold, none wait. */
  steps: number;
  onStepCount(count: number): void;
}

function PageContent({ steps, ...props }: PageContentProps): ReactElement {
  const { record, view } = props;
  const scene = useContext(SceneContext)!;
  const revealed = useProgressValue("hold", (hold) => (steps ? stepAtHold(hold, steps) : Infinity));
  const setSlot = useCallback((slot: HTMLElement | null) => record.note({ slot }), [record]);
  useBrowserLayoutEffect(() => record.note({ scene }), [record, scene]);
  return (
    <div data-deck="slot" data-in="scroll" data-role={view.role} ref={setSlot}>
      <Sheet {...props} revealed={revealed} live={view.role === "current"} />
    </div>
  );
}

/** A slide as a page of a scroll story. It stays pinned while its steps are revealed. */
export function ScrollSlot(props: SlotProps): ReactElement {
  const { children, duration, hold: given } = props.slide;
  // Reading the JSX lets a server give the page its final length.
  const [steps, setSteps] = useState(() => writtenSteps(children).length);
  const hold = given ?? SCREENS_PER_BEAT * (steps || duration ? steps + 1 : 0);
  return (
    <ScrollPage hold={hold}>
      <PageContent {...props} steps={hold && steps} onStepCount={setSteps} />
    </ScrollPage>
  );
}
