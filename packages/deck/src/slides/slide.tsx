"use client";
import { forwardRef, useContext, useId, useMemo, useState, useSyncExternalStore } from "react";
import type { ForwardRefExoticComponent, RefAttributes } from "react";
import { fail } from "@scrollreel/core/internal";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { useDeckContext } from "../context.js";
import { createSlideRecord, type SlideView } from "../model/slide-record.js";
import { ScrollSlot } from "../scroll/scroll-slot.js";
import { checkTransition } from "../transitions/transition.js";
import { SheetContext } from "./context.js";
import { toBeat } from "./duration.js";
import { checkLayout, type SlideProps } from "./props.js";
import { StageSlot } from "./stage-slot.js";
import { writtenSteps } from "../steps/written-steps.js";

const OPENING: SlideView = { index: -1, count: 0, role: "current", step: 0 };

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
      deck.opens(key) ? OPENING : record.view.getInitialState(),
    );

    const duration = toBeat(props.duration);
    const written = useMemo(() => writtenSteps(children).join(), [children]);
    useBrowserLayoutEffect(() => {
      // A mounted slide reports its real steps.
      if (record.sheet) return;
      record.note({ steps: written ? written.split(",").map(Number) : [], surveyed: false });
    }, [record, written]);
    useBrowserLayoutEffect(() => record.note({ transition }), [record, transition]);
    useBrowserLayoutEffect(() => {
      record.note({ id, duration });
      deck.records.add(record);
      deck.recount();
      return () => {
        deck.records.delete(record);
        deck.recount();
      };
    }, [deck, record, id, duration, written]);

    const Slot = layout === "scroll" ? ScrollSlot : StageSlot;
    return <Slot record={record} view={view} slide={props} canvasRef={ref} />;
  },
);
