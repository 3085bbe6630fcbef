"use client";
import { useMemo, useRef, type ReactElement } from "react";
import { useStore } from "zustand";
import { useBrowserLayoutEffect, useWaiting, WaitingContext } from "@scrollreel/react/internal";
import { useDeckContext } from "../context.js";
import { useSlideFrames } from "../media/slide-frames.js";
import { useSlideMedia, type MediaRole } from "../media/slide-media.js";
import { sameBeats, type Beats } from "../model/schedule.js";
import { useStepList } from "../steps/step-list.js";
import { Content } from "./content.js";
import { SheetContext } from "./context.js";
import { inertIf } from "./inert.js";
import { useOverflowWarning } from "./overflow-warning.js";
import type { SlotProps } from "./props.js";
import { Template } from "./template.js";

interface SheetProps extends SlotProps {
  /** How many steps are revealed, or `Infinity`. */
  revealed: number;
  /** "play" is the slide that the audience has before them. Default: "stop". */
  media?: MediaRole;
  /** Whether its turn has yet to come, or has passed. */
  waiting?: boolean;
  inert?: boolean;
  /** Whether its content is left unmounted. The deck then keeps the steps that it knew of. */
  empty?: boolean;
  /** An extra page of a printed slide. It has no `id` or ref, and the deck does not hear from it. */
  copy?: boolean;
  onStepCount?(count: number): void;
}

/** A slide's background and content, in any mode. */
export function Sheet(props: SheetProps): ReactElement {
  const { record, view, canvasRef, revealed, media = "stop", inert = false, empty, copy, onStepCount } = props;
  const { children, background, layout, theme, template = true, id, ...others } = props.slide;
  const { preload, duration, notes, transition, still, hold, ...rest } = others;
  const { deck, labels } = useDeckContext();
  const ref = useRef<HTMLDivElement>(null);
  // The deck may itself be on a slide that waits.
  const waiting = useWaiting() || (props.waiting ?? false);
  const isSilent = useStore(deck.screen, (screen) => screen.window !== "audience");

  function reportSteps(steps: Beats): void {
    // A distant slide that was mounted only to count its steps can now be let go.
    const canUnmount = !record.stepsCounted && view.index < deck.player.store.getState().slide - 1;
    if (canUnmount || !sameBeats(steps, record.steps)) deck.registry.invalidate();
    record.update({ steps, stepsCounted: true });
    onStepCount?.(steps.length);
  }
  const { stepCount, addStep } = useStepList(empty || copy ? undefined : reportSteps);
  useSlideMedia(ref, media);
  useSlideFrames(ref, waiting, isSilent);
  useOverflowWarning(ref, view.index);
  useBrowserLayoutEffect(() => {
    if (copy) return;
    record.update({ sheet: ref.current });
    return () => record.update({ sheet: null });
  }, [record, copy]);

  const { count } = view;
  const index = Math.max(view.index, 0);
  const step = Math.min(revealed, stepCount);
  const live = media === "play";
  const context = useMemo(
    () => ({ state: { index, count, step, live }, revealed, addStep }),
    [index, count, step, live, revealed, addStep],
  );
  const content = !empty && <Content>{children}</Content>;
  const isCss = typeof background === "string";
  return (
    <SheetContext.Provider value={context}>
      <WaitingContext.Provider value={waiting}>
        <div
          data-deck="sheet"
          data-deck-theme={theme}
          style={isCss ? { background } : undefined}
          {...inertIf(inert)}
          ref={ref}
        >
          {!isCss && background && !empty && (
            <div data-deck="background" {...inertIf(true)}>
              <Content>{background}</Content>
            </div>
          )}
          <section
            role="group"
            aria-roledescription={labels.slide}
            aria-label={count > 0 ? labels.position(index + 1, count) : undefined}
            {...rest}
            data-deck="slide"
            data-slide-layout={layout}
            id={copy ? undefined : id}
            ref={copy ? undefined : canvasRef}
          >
            {/* Safari misplaces floats in a block that centres its content, so columns have a box of their own. */}
            {layout === "columns" ? <div data-deck="columns">{content}</div> : content}
            {template && <Template />}
          </section>
        </div>
      </WaitingContext.Provider>
    </SheetContext.Provider>
  );
}
