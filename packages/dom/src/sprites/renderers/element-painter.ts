import type { AtlasFrame } from "@scrollreel/core";
import { contextOf, createCanvas } from "./canvas.js";
import { imageOf, sizeOf, type LoadedAtlas, type SheetImage } from "./loaded-atlas.js";
import { bordersOf, mirror, piecesOf, type Edge, type NineSliceOptions } from "./pieces.js";

/** Fills an element with frames, at whatever size the element has. */
export interface Painter {
  paint(frame: AtlasFrame, atlas: LoadedAtlas, options: NineSliceOptions): void;
  dispose(): void;
}

const UPRIGHT = { top: "0", width: "100%", height: "100%", transform: "" };
const TURNED = { top: "100%", width: "100cqh", height: "100cqw", transform: "rotate(-90deg)" };

const sources = /* #__PURE__ */ new WeakMap<SheetImage, string>();

function cssSource(image: SheetImage): string {
  if (!sources.has(image)) {
    let url = (image as HTMLImageElement).currentSrc;
    if (!url) {
      const canvas = createCanvas(image.width, image.height);
      contextOf(canvas).drawImage(image, 0, 0);
      url = canvas.toDataURL();
    }
    sources.set(image, `url("${url.replace(/["\\\n]/g, encodeURIComponent)}")`);
  }
  return sources.get(image)!;
}

/**
 * Each piece is the middle of a border image with no borders. That is the one way in which CSS crops before it scales:
 * a background or a clipped image is scaled first, which blends in the neighbouring cell.
 */
export function elementPainter(host: HTMLElement): Painter {
  const span = (parent: HTMLElement, css: string): HTMLElement => {
    const element = parent.appendChild(host.ownerDocument.createElement("span"));
    element.style.cssText = css;
    return element;
  };
  const box = span(host, "display:block;position:relative;width:100%;height:100%");
  // Pieces are laid out as they are stored and turned together. Turned one by one, they would round apart.
  const stored = span(box, "position:absolute;left:0;transform-origin:0 0");
  const parts: { element: HTMLElement; image?: SheetImage }[] = [];

  return {
    paint(frame, atlas, { nineSlice, sliceScale = 1 }) {
      const { rotated, flipX, flipY } = frame;
      const image = imageOf(atlas, frame);
      const sheet = sizeOf(image);
      const borders = bordersOf(frame, nineSlice);
      const pieces = piecesOf(frame, borders);
      // Borders shrink only when the box is too small for them.
      const measure =
        (fixed: number) =>
        ([share, pixels]: Edge): string =>
          fixed
            ? `calc(${share * 100}% + ${pixels} * min(${sliceScale / atlas.scale}px, ${100 / fixed}%))`
            : `${share * 100}%`;
      const across = measure(borders.left + borders.right);
      const down = measure(borders.top + borders.bottom);

      box.style.scale = flipX || flipY ? `${flipX ? -1 : 1} ${flipY ? -1 : 1}` : "";
      box.style.containerType = rotated ? "size" : "";
      Object.assign(stored.style, rotated ? TURNED : UPRIGHT);
      for (const { element } of parts.splice(pieces.length)) element.remove();
      pieces.forEach(({ cut, left, right, top, bottom }, at) => {
        const part = (parts[at] ??= { element: span(stored, "position:absolute;border:0 solid") });
        const { style } = part.element;
        const insets = [down(top), across(mirror(right)), down(mirror(bottom)), across(left)];
        if (rotated) insets.unshift(insets.pop()!);
        style.inset = insets.join(" ");
        const slices = [cut.y, sheet.width - cut.x - cut.width, sheet.height - cut.y - cut.height, cut.x];
        style.borderImageSlice = `${slices.map((slice) => Math.max(slice, 0)).join(" ")} fill`;
        if (part.image !== image) style.borderImageSource = cssSource((part.image = image));
      });
    },
    dispose: () => box.remove(),
  };
}
