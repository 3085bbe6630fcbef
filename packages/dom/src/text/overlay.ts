// Copies of the words, characters or lines of an element, laid exactly over them.
import { readContent, type Content } from "./content.js";
import { coordinatesOf, createProbes } from "./coordinates.js";
import { drawPiece, type DrawnPiece } from "./draw.js";
import { showOriginal } from "./original.js";
import { measurePieces, type SplitBy } from "./pieces.js";
import { OVERLAY_TAG, PART_TAG, SKIPPED_ATTRIBUTE } from "./styles.js";
import { watchText } from "./watch.js";

export interface SplitShape {
  by: SplitBy;
  mask: boolean;
  /** The share of the phase over which the starts of the pieces are spread: 0 is together, 1 one by one. */
  spread: number;
}

export interface TextOverlay {
  /**
   * Draws the pieces afresh, and hides the original if there are any. Nothing if the text cannot be measured now.
   * It yields between writing and measuring, so that many texts can share one layout.
   */
  draw(shape: SplitShape): Generator<void, DrawnPiece[] | undefined>;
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
  const probes = createProbes(page);
  const watch = watchText(root, ruler, onStale);
  let skipped: readonly Element[] = [];

  function markSkipped(elements: readonly Element[]): void {
    for (const element of skipped) element.removeAttribute(SKIPPED_ATTRIBUTE);
    skipped = elements;
    for (const element of skipped) element.toggleAttribute(SKIPPED_ATTRIBUTE, true);
  }

  function drawPieces(content: Content, { by, mask }: SplitShape): DrawnPiece[] | undefined {
    const toBox = coordinatesOf(probes);
    if (!toBox) return undefined;
    const vertical = getComputedStyle(root).writingMode !== "horizontal-tb";
    const pieces = measurePieces(root, content, by, { toBox, vertical });
    return pieces.map((piece) => drawPiece(page, piece, { mask, vertical }));
  }

  return {
    *draw(shape) {
      const settleOriginal = showOriginal(root);
      let pieces: DrawnPiece[] | undefined;
      try {
        overlay.replaceChildren(ruler, ...Object.values(probes));
        // Each time, since setting the root's text removes it.
        root.append(overlay);
        const content = readContent(root);
        ruler.dataset.text = content.text.slice(0, RULER_LENGTH);
        yield;
        pieces = drawPieces(content, shape);
        watch.reset(content);
        yield;
        overlay.replaceChildren(ruler);
        markSkipped(content.skipped);
      } finally {
        settleOriginal(pieces !== undefined && pieces.length > 0);
      }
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
