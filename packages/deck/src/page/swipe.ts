import { combine, listen, type Cleanup } from "@scrollreel/dom/internal";
import { WIDGETS } from "../keys/ownership.js";
import type { DeckModel } from "../model/deck-model.js";
import { isRightToLeft } from "./direction.js";
import { isElement } from "./mutations.js";

const SHORTEST_SWIPE_PX = 40;
/** How much wider than tall a stroke must be. */
const LEAST_FLATNESS = 1.5;

/** A sideways stroke of one finger or a pen. A mouse selects text instead. */
export function listenToSwipes({ controls, screen }: DeckModel, root: HTMLElement): Cleanup {
  let start: PointerEvent | undefined;

  function startsSwipe({ target, isPrimary, pointerType }: PointerEvent): boolean {
    const isOnDeck = isElement(target) && target.closest(`${WIDGETS},[data-deck=root]`) === root;
    return isOnDeck && isPrimary && pointerType !== "mouse";
  }

  function swipe(dx: number, dy: number): void {
    if (Math.abs(dx) < Math.max(SHORTEST_SWIPE_PX, LEAST_FLATNESS * Math.abs(dy))) return;
    const isForward = isRightToLeft(root) ? dx > 0 : dx < 0;
    if (isForward) controls.next();
    else controls.previous();
  }

  return combine(
    listen<PointerEvent>(root, "pointerdown", (event) => {
      start = startsSwipe(event) ? event : undefined;
    }),
    listen<PointerEvent>(root, "pointerup pointercancel", ({ type, clientX, clientY }) => {
      const from = start;
      start = undefined;
      if (from && type === "pointerup" && !screen.getState().overview)
        swipe(clientX - from.clientX, clientY - from.clientY);
    }),
  );
}
