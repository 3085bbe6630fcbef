import type { DeckModel } from "../model/deck-model.js";

/** A slide or step that turns inert would drop its focus on the page, and the keys with it. The deck takes it instead. */
export function keepFocus({ player, screen }: DeckModel, root: HTMLElement): () => void {
  const focused = (): Element | null => (root.getRootNode() as Document | ShadowRoot).activeElement;
  const take = (): void => root.focus({ preventScroll: true });
  const stops = [
    player.store.subscribe((state, before) => {
      if (state.current === before.current && state.step >= before.step) return;
      const element = focused();
      const inSlide = before.current?.sheet?.contains(element);
      if (
        inSlide
          ? state.current !== before.current || element!.closest("[data-deck-step]")
          : element?.matches("[data-deck=notes]")
      )
        take();
    }),
    screen.subscribe((state, before) => {
      if (before.overview && !state.overview && focused()?.matches("[data-deck=pick]")) take();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
