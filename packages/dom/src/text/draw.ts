// Makes the elements of a piece. It only writes: everything was measured before.
import type { Declarations } from "./appearance.js";
import { grow, heightOf, widthOf, type Box } from "./box.js";
import type { Panel, Part, PicturePart, TextPart } from "./parts.js";
import type { Piece } from "./pieces.js";
import { MASK_TAG, PART_TAG, PIECE_TAG } from "./styles.js";

export interface DrawnPiece {
  turn: number;
  /** What goes in the overlay: the mask if there is one, else the piece. */
  outer: HTMLElement;
  /** What is animated. */
  element: HTMLElement;
}

const OVERLAY_ORIGIN = { left: 0, top: 0 };
/** Accents and italics reach out of the font's box. A mask leaves them this share of its thickness. */
const MASK_MARGIN = 0.12;

type Origin = Pick<Box, "left" | "top">;

function setStyles(element: ElementCSSInlineStyle, declarations: Declarations): void {
  for (const [property, value] of Object.entries(declarations)) element.style.setProperty(property, value);
}

function create(page: Document, tag: string, declarations: Declarations): HTMLElement {
  const element = page.createElement(tag);
  setStyles(element, declarations);
  return element;
}

function position(box: Box, origin: Origin): Declarations {
  return { left: `${box.left - origin.left}px`, top: `${box.top - origin.top}px` };
}

function frame(box: Box, origin: Origin): Declarations {
  return { ...position(box, origin), width: `${widthOf(box)}px`, height: `${heightOf(box)}px` };
}

function drawPanel(page: Document, { box, style }: Panel, origin: Origin): HTMLElement {
  return create(page, PART_TAG, { ...style, ...frame(box, origin) });
}

function drawText(page: Document, part: TextPart, origin: Origin): HTMLElement {
  const { box, gradient } = part;
  const letters = create(page, PART_TAG, part.style);
  letters.lang = part.language;
  // The styles show it as generated content, which is not found, copied or counted in `textContent`.
  letters.dataset.text = part.endsInHyphen ? `${part.text}-` : part.text;
  if (!gradient) {
    setStyles(letters, position(box, origin));
    return letters;
  }
  // A background is clipped only to text that is in flow within it.
  const margin = `${box.top - gradient.box.top}px 0 0 ${box.left - gradient.box.left}px`;
  setStyles(letters, { position: "static", width: "max-content", margin });
  const panel = drawPanel(page, gradient, origin);
  panel.style.direction = "ltr";
  panel.append(letters);
  return panel;
}

function drawPicture({ original, box, style }: PicturePart, origin: Origin): Element {
  const copy = original.cloneNode(true) as HTMLElement;
  copy.removeAttribute("id");
  if (original.localName === "img") {
    // The copy is outside any `picture` element, and must not choose another file.
    const { currentSrc, src } = original as HTMLImageElement;
    Object.assign(copy, { srcset: "", src: currentSrc || src, decoding: "sync", loading: "eager" });
  }
  const unplaced = {
    position: "absolute",
    margin: "0",
    "box-sizing": "border-box",
    "max-width": "none",
    "max-height": "none",
  };
  setStyles(copy, { ...style, ...unplaced, ...frame(box, origin) });
  return copy;
}

function drawPart(page: Document, part: Part, origin: Origin): Element {
  if (part.kind === "picture") return drawPicture(part, origin);
  return part.kind === "text" ? drawText(page, part, origin) : drawPanel(page, part, origin);
}

export function drawPiece(page: Document, piece: Piece, options: { mask: boolean; vertical: boolean }): DrawnPiece {
  const { mask, vertical } = options;
  const thickness = vertical ? widthOf(piece.box) : heightOf(piece.box);
  const box = grow(piece.box, mask ? thickness * MASK_MARGIN : 0);
  const element = create(page, PIECE_TAG, frame(box, mask ? box : OVERLAY_ORIGIN));
  element.append(...piece.parts.map((part) => drawPart(page, part, box)));
  if (!mask) return { turn: piece.turn, outer: element, element };

  const outer = create(page, MASK_TAG, frame(box, OVERLAY_ORIGIN));
  outer.append(element);
  return { turn: piece.turn, outer, element };
}
