import type { AtlasFrame } from "@scrollreel/atlas";
import { memo } from "@scrollreel/core/internal";
import { contextOf, createCanvas } from "./canvas.js";
import { imageOf, sizeOf, type LoadedAtlas, type SheetImage } from "./loaded-atlas.js";
import { bordersOf, mirror, piecesOf, type Cut, type Edge, type NineSliceOptions } from "./pieces.js";

/** Fills an element with frames, at whatever size the element has. */
export interface Painter {
  paint(frame: AtlasFrame, atlas: LoadedAtlas, options: NineSliceOptions): void;
  dispose(): void;
}

const UPRIGHT = { top: "0", width: "100%", height: "100%", transform: "" };
const TURNED = { top: "100%", width: "100cqh", height: "100cqw", transform: "rotate(-90deg)" };

const sources = /* #__PURE__ */ new WeakMap<SheetImage, string>();

function urlOf(image: SheetImage): string {
  if ("currentSrc" in image && image.currentSrc) return image.currentSrc;
  const canvas = createCanvas(image.width, image.height);
  contextOf(canvas).drawImage(image, 0, 0);
  return canvas.toDataURL();
}

function cssSource(image: SheetImage): string {
  return memo(sources, image, () => `url("${urlOf(image).replace(/["\\\n]/g, encodeURIComponent)}")`);
}

/** `borders` is the two borders of the axis together, and `borderScale` the size of one of their pixels. */
function cssLength({ share, pixels }: Edge, borders: number, borderScale: number): string {
  if (borders === 0) return `${share * 100}%`;
  // Borders shrink only when the box is too small for them.
  return `calc(${share * 100}% + ${pixels} * min(${borderScale}px, ${100 / borders}%))`;
}

/** The `border-image-slice` whose middle is the cut. */
function cssSlice(cut: Cut, image: SheetImage): string {
  const sheet = sizeOf(image);
  const margins = [cut.y, sheet.width - cut.x - cut.width, sheet.height - cut.y - cut.height, cut.x];
  return `${margins.map((margin) => Math.max(margin, 0)).join(" ")} fill`;
}

function appendSpan(parent: HTMLElement, css: string): HTMLElement {
  const span = parent.ownerDocument.createElement("span");
  span.style.cssText = css;
  parent.append(span);
  return span;
}

/**
 * Each piece is the middle of a border image with no borders. That is the one way in which CSS crops before it scales:
 * a background or a clipped image is scaled first, which blends in the neighbouring cell.
 */
export function elementPainter(host: HTMLElement): Painter {
  const box = appendSpan(host, "display:block;position:relative;width:100%;height:100%");
  // Pieces are laid out as they are stored and turned together. Turned one by one, they would round apart.
  const stored = appendSpan(box, "position:absolute;left:0;transform-origin:0 0");
  const parts: { element: HTMLElement; image?: SheetImage }[] = [];

  return {
    paint(frame, atlas, { nineSlice, sliceScale = 1 }) {
      const { rotated, flipX, flipY } = frame;
      const image = imageOf(atlas, frame);
      const borders = bordersOf(frame, nineSlice);
      const pieces = piecesOf(frame, borders);
      const across = (edge: Edge): string => cssLength(edge, borders.left + borders.right, sliceScale / atlas.scale);
      const down = (edge: Edge): string => cssLength(edge, borders.top + borders.bottom, sliceScale / atlas.scale);

      box.style.scale = flipX || flipY ? `${flipX ? -1 : 1} ${flipY ? -1 : 1}` : "";
      box.style.containerType = rotated ? "size" : "";
      Object.assign(stored.style, rotated ? TURNED : UPRIGHT);

      const spareParts = parts.splice(pieces.length);
      for (const { element } of spareParts) element.remove();
      for (const [index, piece] of pieces.entries()) {
        const part = parts[index] ?? { element: appendSpan(stored, "position:absolute;border:0 solid") };
        parts[index] = part;
        const { style } = part.element;
        const top = down(piece.top);
        const right = across(mirror(piece.right));
        const bottom = down(mirror(piece.bottom));
        const left = across(piece.left);
        style.inset = rotated ? `${left} ${top} ${right} ${bottom}` : `${top} ${right} ${bottom} ${left}`;
        style.borderImageSlice = cssSlice(piece.cut, image);
        if (part.image !== image) style.borderImageSource = cssSource(image);
        part.image = image;
      }
    },
    dispose: () => box.remove(),
  };
}
