import { combine, listen, type Cleanup } from "@scrollreel/dom/internal";

const STILL_AFTER_MS = 2000;

/** Marks the deck while the pointer rests, so that the cursor and the bar can hide. */
export function markStillPointer(root: HTMLElement): Cleanup {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function unmark(): void {
    clearTimeout(timer);
    root.removeAttribute("data-deck-still");
  }
  function restart(): void {
    unmark();
    timer = setTimeout(() => root.setAttribute("data-deck-still", ""), STILL_AFTER_MS);
  }
  restart();
  return combine(listen(root.ownerDocument, "pointermove pointerdown", restart), unmark);
}
