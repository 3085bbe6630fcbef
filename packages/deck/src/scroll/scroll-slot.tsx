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
  const { record, view, slide } = props;
  const scene = useContext(SceneContext);
  const revealed = useProgressValue("hold", (hold) => (steps > 0 ? stepAtHold(hold, steps) : Infinity));
  // Halfway in, so that an entrance is not over before there is enough of the page to see it.
  const hasArrived = useProgressValue("in", (entrance) => entrance >= 0.5);
  const hasLeft = useProgressValue("out", (exit) => exit >= 0.99);
  const waiting = !hasArrived || hasLeft;
  const setSlot = useCallback((slot: HTMLElement | null) => record.update({ slot }), [record]);
  useBrowserLayoutEffect(() => record.update({ scene: scene ?? undefined }), [record, scene]);
  return (
    <div data-deck="slot" data-in="scroll" data-role={view.role} ref={setSlot}>
      <Sheet
        {...props}
        revealed={revealed}
        media={view.role === "current" ? "play" : "stop"}
        waiting={waiting}
        empty={slide.preload === false && waiting}
      />
    </div>
  );
}

/** A slide as a page of a scroll story. It stays pinned while its steps are revealed. */
export function ScrollSlot(props: SlotProps): ReactElement {
  const { children, duration = 0 } = props.slide;
  // Reading the JSX lets a server give the page its final length.
  const [steps, setSteps] = useState(() => writtenSteps(children).length);
  const beats = steps > 0 || duration > 0 ? steps + 1 : 0;
  const hold = props.slide.hold ?? SCREENS_PER_BEAT * beats;
  return (
    <ScrollPage hold={hold}>
      <PageContent {...props} steps={hold > 0 ? steps : 0} onStepCount={setSteps} />
    </ScrollPage>
  );
}
