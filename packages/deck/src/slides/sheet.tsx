"use client";
import { useMemo, useRef, type ReactElement } from "react";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { useDeckContext } from "../context.js";
import type { Beats } from "../model/schedule.js";
import { Content } from "./content.js";
import { SheetContext } from "./context.js";
import { inertIf } from "./inert.js";
import type { SlotProps } from "./props.js";
import { useSlideMedia } from "./slide-media.js";
import { useStepList } from "../steps/step-list.js";

interface SheetProps extends SlotProps {
  /** How many steps are revealed, or `Infinity`. */
  revealed: number;
  live?: boolean;
  inert?: boolean;
  /** An extra page of a printed slide. It has no `id` or ref, and the deck does not hear from it. */
  copy?: boolean;
  onStepCount?(count: number): void;
}

/** A slide's background and content, in any mode. */
export function Sheet(props: SheetProps): ReactElement {
  const { record, view, canvasRef, revealed, live = false, inert = false, copy, onStepCount } = props;
  const { children, background, layout, theme, id, duration, notes, transition, still, hold, ...rest } = props.slide;
  const { deck, labels } = useDeckContext();
  const ref = useRef<HTMLDivElement>(null);

  function report(steps: Beats): void {
    const changed = steps.join() !== record.steps.join();

    // A distant slide that was mounted only to be surveyed can now be let go.
    if (changed || (!record.surveyed && view.index < deck.player.store.getState().slide - 1)) deck.recount();
    record.note({ steps, surveyed: true });
    onStepCount?.(steps.length);
  }
  const { stepCount, addStep } = useStepList(copy ? undefined : report);
  useSlideMedia(ref, live);
  useBrowserLayoutEffect(() => {
    if (copy) return;
    record.note({ sheet: ref.current });
    return () => record.note({ sheet: null });
  }, [record, copy]);

  const index = Math.max(view.index, 0);
  const step = Math.min(revealed, stepCount);
  const context = useMemo(
    () => ({ state: { index, step, live }, revealed, addStep }),
    [index, step, live, revealed, addStep],
  );
  const isCss = typeof background === "string";
  return (
    <SheetContext.Provider value={context}>
      <div
        data-deck="sheet"
        data-deck-theme={theme}
        style={isCss ? { background } : undefined}
        {...inertIf(inert)}
        ref={ref}
      >
        {!isCss && background && (
          <div data-deck="background" {...inertIf(true)}>
            <Content>{background}</Content>
          </div>
        )}
        <section
          role="group"
          aria-roledescription={labels.slide}
          aria-label={view.count ? labels.position(index + 1, view.count) : undefined}
          {...rest}
          data-deck="slide"
          data-slide-layout={layout}
          id={copy ? undefined : id}
          ref={copy ? undefined : canvasRef}
        >
          <Content>{children}</Content>
        </section>
      </div>
    </SheetContext.Provider>
  );
}
