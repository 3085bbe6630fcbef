"use client";
import { useCallback, useEffect, useMemo, useState, type ReactElement } from "react";
import { SceneContext } from "@scrollreel/react/internal";
import { useDeckContext } from "../context.js";
import { Content } from "./content.js";
import type { SlotProps } from "./props.js";
import { liveScene, stillScene } from "./scenes.js";
import { Sheet } from "./sheet.js";
import { StepPages } from "./step-pages.js";

/**
 * A slide while presenting, in the overview, in the presenter view and in print. These share one tree, so that a slide
 * keeps its state from one to another.
 */
export function StageSlot(props: SlotProps): ReactElement {
  const { record, view, slide } = props;
  const { deck, layout, labels, printSteps } = useDeckContext();
  const [inView, setInView] = useState(false);
  const [stepCount, setStepCount] = useState(0);
  const setSlot = useCallback((slot: HTMLElement | null) => record.note({ slot }), [record]);

  useEffect(() => {
    const { slot } = record;
    if (layout !== "overview" || !slot) return;
    const options = { root: slot.closest("[data-deck=stage]"), rootMargin: "50%" };
    const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)!.isIntersecting), options);
    observer.observe(slot);
    return () => {
      observer.disconnect();
      setInView(false);
    };
  }, [record, layout]);

  const { role, index, count } = view;
  const isCurrent = role === "current";
  const isPrint = layout === "print";
  const isStill = isPrint || layout === "overview" || (layout === "presenter" && role === "next");
  const still = isStill ? (slide.still ?? 1) : undefined;
  const scene = useMemo(
    () => (still === undefined ? liveScene(deck.player, record) : stillScene(still)),
    [deck, record, still],
  );
  const live = isCurrent && layout === "present";
  const perStep = isPrint && printSteps;
  return (
    <>
      {perStep && <StepPages {...props} pages={stepCount} />}
      <div
        data-deck="slot"
        data-in={layout}
        data-role={role}
        hidden={!isStill && !isCurrent && role !== "leaving"}
        ref={setSlot}
      >
        {(role !== "away" || inView || isPrint) && (
          <SceneContext.Provider value={scene}>
            <Sheet
              {...props}
              revealed={isStill ? Infinity : view.step}
              live={live}
              inert={!live && !isPrint}
              onStepCount={perStep ? setStepCount : undefined}
            />
          </SceneContext.Provider>
        )}
        {layout === "overview" && (
          <button
            type="button"
            data-deck="pick"
            aria-label={labels.position(index + 1, count)}
            aria-current={isCurrent}
            tabIndex={isCurrent ? 0 : -1}
            onClick={() => {
              if (!isCurrent) deck.controls.goTo(index);
              deck.controls.toggleOverview(false);
            }}
          >
            <span>{index + 1}</span>
          </button>
        )}
      </div>
      {layout === "presenter" && isCurrent && (
        // It scrolls, so the keyboard must be able to reach it.
        <div data-deck="notes" role="group" aria-label={labels.notes} tabIndex={0}>
          <Content>{slide.notes}</Content>
        </div>
      )}
    </>
  );
}
