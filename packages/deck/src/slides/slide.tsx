"use client";
import { forwardRef, useContext, useId, useMemo, useState, useSyncExternalStore } from "react";
import type { ForwardRefExoticComponent, ReactNode, RefAttributes } from "react";
import { fail } from "@scrollreel/core/internal";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { useDeckContext } from "../context.js";
import { sameBeats, type Beats } from "../model/schedule.js";
import { createSlideRecord, type SlideView } from "../model/slide-record.js";
import { ScrollSlot } from "../scroll/scroll-slot.js";
import { checkTransition } from "../transitions/transition.js";
import { SheetContext } from "./context.js";
import { toBeat } from "./duration.js";
import { checkLayout, type SlideProps } from "./props.js";
import { StageSlot } from "./stage-slot.js";
import { writtenSteps } from "../steps/written-steps.js";

const OPENING: SlideView = { index: -1, count: 0, role: "current", step: 0 };

/** The same array for as long as the steps are the same, although the JSX is new on every render. */
function useWrittenSteps(children: ReactNode): Beats {
  const steps = useMemo(() => writtenSteps(children), [children]);
  const [kept, setKept] = useState(steps);
  if (!sameBeats(steps, kept)) setKept(steps);
  return kept;
}

/** One slide of a `Deck`, and a scene for whatever is in it. */
export const Slide: ForwardRefExoticComponent<SlideProps & RefAttributes<HTMLElement>> = /* #__PURE__ */ forwardRef(
  function Slide(props: SlideProps, ref) {
    const { deck, layout } = useDeckContext("<Slide>");
    if (useContext(SheetContext)) fail("a Slide is inside another. Make them siblings, or use a Step.");
    const { id, transition, children } = props;
    checkTransition(transition);
    checkLayout(props.layout);
    const [record] = useState(createSlideRecord);
    const key = useId();
    const view = useSyncExternalStore(record.view.subscribe, record.view.getState, () =>
      deck.registry.isFirstRendered(key) ? OPENING : record.view.getInitialState(),
    );

    const duration = toBeat(props.duration);
    const written = useWrittenSteps(children);
    useBrowserLayoutEffect(() => {
      // A mounted slide reports its real steps.
      if (record.sheet && record.stepsCounted) return;
      record.update({ steps: written, stepsCounted: false });
    }, [record, written]);
    useBrowserLayoutEffect(() => record.update({ transition }), [record, transition]);
    useBrowserLayoutEffect(() => {
      record.update({ id, duration });
      return deck.registry.add(record);
    }, [deck, record, id, duration, written]);

    const Slot = layout === "scroll" ? ScrollSlot : StageSlot;
    return <Slot record={record} view={view} slide={props} canvasRef={ref} />;
  },
);
