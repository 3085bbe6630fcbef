"use client";
import { useEffect, useMemo, type ReactElement } from "react";
import { ScrollContainer } from "@scrollreel/react";
import { useDeckContext } from "./context.js";
import type { DeckProps } from "./props.js";
import { SheetContext } from "./slides/context.js";
import { guardSlides } from "./slides/guard-slides.js";

/** Where the deck's children go. */
export function Stage({ children, snap }: Pick<DeckProps, "children" | "snap">): ReactElement {
  const { deck, layout, labels } = useDeckContext();
  const slides = useMemo(() => guardSlides(children), [children]);

  useEffect(() => {
    if (layout !== "overview") return;
    const slot = deck.player.store.getState().current?.slot;
    const stage = slot?.closest("[data-deck=stage]");
    if (!slot || !stage) return;
    // Focusing would scroll the page around the deck too.
    stage.scrollTop = slot.offsetTop - (stage.clientHeight - slot.offsetHeight) / 2;
    slot.querySelector<HTMLElement>(":scope>[data-deck=pick]")?.focus({ preventScroll: true });
  }, [deck, layout]);

  return (
    // This deck may itself be on a slide.
    <SheetContext.Provider value={null}>
      <div data-deck="stage">
        {layout === "scroll" ? <ScrollContainer snap={snap}>{slides}</ScrollContainer> : slides}
        {layout === "presenter" && (
          <>
            <div data-deck="caption">{labels.upNext}</div>
            <div data-deck="caption">{labels.notes}</div>
          </>
        )}
      </div>
    </SheetContext.Provider>
  );
}
