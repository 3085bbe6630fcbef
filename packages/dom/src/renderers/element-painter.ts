import type { AtlasFrame } from "#core/atlas/model.js";
import { contextOf, createCanvas } from "./canvas.js";
import { imageOf, sizeOf, type LoadedAtlas, type SheetImage } from "./loaded-atlas.js";
import { bordersOf, piecesOf, type Edge, type SliceOptions } from "./pieces.js";

/** Fills an element with frames, at whatever size the element has. */
export interface Painter {
  paint(frame: AtlasFrame, atlas: LoadedAtlas, options: SliceOptions): void;
  dispose(): void;
}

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
  const parts: { place: HTMLElement; pixels: HTMLElement; image?: SheetImage }[] = [];

  function addPart(): (typeof parts)[number] {
    const place = span(box, "position:absolute");
    return { place, pixels: span(place, "position:absolute;left:0;border:0 solid;transform-origin:0 0") };
  }

  return {
    paint(frame, atlas, { nineSlice, sliceScale = 1 }) {
      const image = imageOf(atlas, frame);
      const sheet = sizeOf(image);
      const borders = bordersOf(frame, nineSlice);
      const pieces = piecesOf(frame, borders);
      // Borders shrink only when the box is too small for them.
      const length = ([share, pixels]: Edge, fixed: number): string =>
        fixed ? `${share * 100}% + ${pixels} * min(${sliceScale / atlas.scale}px, ${100 / fixed}%)` : `${share * 100}%`;
      const across = (edge: Edge): string => length(edge, borders.left + borders.right);
      const down = (edge: Edge): string => length(edge, borders.top + borders.bottom);

      box.style.scale = frame.flipX || frame.flipY ? `${frame.flipX ? -1 : 1} ${frame.flipY ? -1 : 1}` : "";
      for (const { place } of parts.splice(pieces.length)) place.remove();
      pieces.forEach(({ cut, left, right, top, bottom }, at) => {
        const part = (parts[at] ??= addPart());
        Object.assign(part.place.style, {
          top: `calc(${down(top)})`,
          right: `calc(100% - (${across(right)}))`,
          bottom: `calc(100% - (${down(bottom)}))`,
          left: `calc(${across(left)})`,
          containerType: frame.rotated ? "size" : "",
        });
        const slices = [cut.y, sheet.width - cut.x - cut.width, sheet.height - cut.y - cut.height, cut.x];
        Object.assign(
          part.pixels.style,
          frame.rotated
            ? { top: "100%", width: "100cqh", height: "100cqw", transform: "rotate(-90deg)" }
            : { top: "0", width: "100%", height: "100%", transform: "" },
          { borderImageSlice: `${slices.map((slice) => Math.max(slice, 0)).join(" ")} fill` },
          part.image !== image && { borderImageSource: cssSource(image) },
        );
        part.image = image;
      });
    },
    dispose: () => box.remove(),
  };
}
