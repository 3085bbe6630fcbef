import { combine, type Cleanup } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import type { PlayerState } from "../model/player.js";
import { hasMoved } from "../model/position.js";

export function focusedElement(root: HTMLElement): Element | null {
  return (root.getRootNode() as Document | ShadowRoot).activeElement;
}

export function focusDeck(root: HTMLElement): void {
  root.focus({ preventScroll: true });
}

/** Whether a move is about to hide the element. */
function isHiddenBy(element: Element, state: PlayerState, before: PlayerState): boolean {
  if (element.matches("[data-deck=notes]")) return state.current !== before.current;
  if (!before.current?.sheet?.contains(element)) return false;
  if (state.current !== before.current) return true;
  return element.closest(state.step < before.step ? "[data-deck-step]" : "[data-deck-until]") !== null;
}

/** A slide or step that turns inert would drop its focus on the page, and the keys with it. The deck takes it instead. */
export function keepFocus({ player, screen }: DeckModel, root: HTMLElement): Cleanup {
  return combine(
    player.store.subscribe((state, before) => {
      if (state.current === before.current && !hasMoved(state, before)) return;
      const element = focusedElement(root);
      if (element && isHiddenBy(element, state, before)) focusDeck(root);
    }),
    screen.subscribe((state, before) => {
      if (before.overview && !state.overview && focusedElement(root)?.matches("[data-deck=pick]")) focusDeck(root);
    }),
  );
}
