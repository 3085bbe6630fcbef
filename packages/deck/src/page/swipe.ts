import { listen } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import { WIDGETS } from "./keys.js";

const SHORTEST_SWIPE_PX = 40;

/** A sideways stroke of one finger or a pen. A mouse selects text instead. */
export function listenToSwipes({ controls, screen }: DeckModel, root: HTMLElement): () => void {
  let start: PointerEvent | undefined;
  return listen<PointerEvent>(root, "pointerdown pointerup pointercancel", (event) => {
    const from = start;
    start = undefined;
    if (event.type === "pointerdown") {
      const owner = (event.target as Element).closest(`${WIDGETS},[data-deck=root]`);
      if (event.isPrimary && event.pointerType !== "mouse" && owner === root) start = event;
    } else if (event.type === "pointerup" && from && !screen.getState().overview) {
      const dx = event.clientX - from.clientX;
      if (Math.abs(dx) < Math.max(SHORTEST_SWIPE_PX, 1.5 * Math.abs(event.clientY - from.clientY))) return;
      if (dx < 0 === root.matches(":dir(rtl)")) controls.previous();
      else controls.next();
    }
  });
}
