// Copies of the words, characters or lines of an element, laid exactly over them.
import { readContent, type Content } from "./content.js";
import { coordinatesOf } from "./coordinates.js";
import { drawPiece, type DrawnPiece } from "./draw.js";
import { withOriginalShown } from "./original.js";
import { measurePieces, type SplitBy } from "./pieces.js";
import { OVERLAY_TAG, PART_TAG, SKIPPED_ATTRIBUTE } from "./styles.js";
import { watchText } from "./watch.js";

export interface SplitShape {
  by: SplitBy;
  mask: boolean;
}

export interface TextOverlay {
  /** Draws the pieces afresh, and hides the original if there are any. Nothing if the text cannot be measured now. */
  draw(shape: SplitShape): DrawnPiece[] | undefined;
  /** Leaves the original hidden or shown, as it is. */
  remove(): void;
}

/** Enough characters for any other font to come out at another width. */
const RULER_LENGTH = 200;

/** `onStale` is called when the pieces need drawing again. */
export function createTextOverlay(root: HTMLElement, onStale: () => void): TextOverlay {
  const page = root.ownerDocument;
  const overlay = page.createElement(OVERLAY_TAG);
  overlay.inert = true;
  overlay.setAttribute("aria-hidden", "true");
  const ruler = page.createElement(PART_TAG);
  ruler.style.visibility = "hidden";
  const watch = watchText(root, ruler, onStale);
  let skipped: readonly Element[] = [];

  function markSkipped(elements: readonly Element[]): void {
    for (const element of skipped) element.removeAttribute(SKIPPED_ATTRIBUTE);
    skipped = elements;
    for (const element of skipped) element.toggleAttribute(SKIPPED_ATTRIBUTE, true);
  }

  function drawPieces(content: Content, { by, mask }: SplitShape): DrawnPiece[] | undefined {
    const toBox = coordinatesOf(overlay);
    if (!toBox) return undefined;
    const vertical = getComputedStyle(root).writingMode !== "horizontal-tb";
    const pieces = measurePieces(root, content, by, { toBox, vertical });
    return pieces.map((piece) => drawPiece(page, piece, { mask, vertical }));
  }

  return {
    draw(shape) {
      let pieces: DrawnPiece[] | undefined;
      withOriginalShown(root, () => {
        overlay.replaceChildren(ruler);
        // Each time, since setting the root's text removes it.
        root.append(overlay);
        const content = readContent(root);
        ruler.dataset.text = content.text.slice(0, RULER_LENGTH);
        pieces = drawPieces(content, shape);
        watch.reset(content);
        markSkipped(content.skipped);
        return pieces !== undefined && pieces.length > 0;
      });
      // Afterwards, so that the browser styles them only once.
      for (const { outer } of pieces ?? []) overlay.append(outer);
      return pieces;
    },
    remove() {
      watch.stop();
      markSkipped([]);
      overlay.remove();
    },
  };
}
