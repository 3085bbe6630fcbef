"use client";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import { SceneContext } from "@scrollreel/react/internal";
import { useDeckContext, type Layout } from "../context.js";
import type { MediaRole } from "../media/slide-media.js";
import type { Role } from "../model/slide-record.js";
import { StepPages } from "../print/step-pages.js";
import { Content } from "./content.js";
import { PickButton, useThumbnailInView } from "./overview.js";
import type { SlotProps } from "./props.js";
import { liveScene, stillScene } from "./scenes.js";
import { Sheet } from "./sheet.js";

function mediaRoleOf(layout: Layout, role: Role): MediaRole {
  if (role !== "current") return "stop";
  if (layout === "present") return "play";
  return layout === "presenter" ? "mirror" : "stop";
}

/**
 * A slide while presenting, in the overview, in the presenter view and in print. These share one tree, so that a slide
 * keeps its state from one to another.
 */
export function StageSlot(props: SlotProps): ReactElement {
  const { record, view, slide } = props;
  const { deck, layout, labels, printSteps } = useDeckContext();
  const inView = useThumbnailInView(record);
  const [stepCount, setStepCount] = useState(0);
  const setSlot = useCallback((slot: HTMLElement | null) => record.update({ slot }), [record]);

  const { role } = view;
  const isOnStage = role === "current" || role === "leaving";
  const isPrint = layout === "print";
  const isStill = isPrint || layout === "overview" || (layout === "presenter" && role === "next");
  const still = isStill ? (slide.still ?? 1) : undefined;
  const scene = useMemo(
    () => (still === undefined ? liveScene(deck.player, record) : stillScene(still)),
    [deck, record, still],
  );
  const media = mediaRoleOf(layout, role);
  const perStep = isPrint && printSteps;
  return (
    <>
      {perStep && <StepPages {...props} pages={stepCount} />}
      <div data-deck="slot" data-in={layout} data-role={role} hidden={!isStill && !isOnStage} ref={setSlot}>
        {(role !== "away" || inView || isPrint) && (
          <SceneContext.Provider value={scene}>
            <Sheet
              {...props}
              // Without preloading, an entrance that has played in a preview must play again on stage.
              key={slide.preload === false && isOnStage ? "on stage" : "off stage"}
              revealed={isStill ? Infinity : view.step}
              media={media}
              waiting={!isOnStage && !isPrint}
              empty={slide.preload === false && !isOnStage && !isStill}
              inert={media === "stop" && !isPrint}
              onStepCount={perStep ? setStepCount : undefined}
            />
          </SceneContext.Provider>
        )}
        {layout === "overview" && <PickButton {...view} />}
      </div>
      {layout === "presenter" && role === "current" && (
        // It scrolls, so the keyboard must be able to reach it.
        <div data-deck="notes" role="group" aria-label={labels.notes} tabIndex={0}>
          <Content>{slide.notes}</Content>
        </div>
      )}
    </>
  );
}
