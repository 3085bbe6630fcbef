import { combine, type Cleanup } from "@scrollreel/dom/internal";
import { markAll, surroundingsOf } from "../page/surroundings.js";

/** Portals go into an empty container, or float after the app at the end of the body. */
function mayHoldPortal(element: Element, root: Element): boolean {
  if (element.childElementCount === 0 && element.clientHeight === 0) return true;
  const isAfter = (root.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
  if (!isAfter) return false;
  const { position } = getComputedStyle(element);
  const floats = position === "fixed" || position === "absolute";
  return floats ? element.parentElement === root.ownerDocument.body : element.getBoundingClientRect().height === 0;
}

/** The page gets shorter while the deck is out of its flow, which would lose the reader's place. */
function keepScrollPositions(ancestors: Element[]): Cleanup {
  const positions = ancestors.map((element) => ({ element, top: element.scrollTop }));
  return () => {
    for (const { element, top } of positions) element.scrollTo({ top, behavior: "instant" });
  };
}

/** Makes the deck cover its page. The styles for these attributes do the rest. */
export function fillPage(root: HTMLElement): Cleanup {
  const ancestors: Element[] = [];
  for (let each = root.parentElement; each; each = each.parentElement) ancestors.push(each);
  const covered = surroundingsOf(root).filter((element) => !mayHoldPortal(element, root));
  const restoreScroll = keepScrollPositions(ancestors);
  return combine(
    markAll(covered, "data-deck-covered"),
    markAll(ancestors, "data-deck-around"),
    markAll([root], "data-deck-fullscreen"),
    restoreScroll,
  );
}
