import type { Atlas, AtlasFrame } from "@scrollreel/atlas";

/** Sizes an element as an image is sized: its own size, until CSS gives it a width, a height or both. */
export const spriteBoxCss =
  ":where([data-sprite]){display:inline-block;width:fit-content;height:fit-content;max-width:100%;min-width:0;" +
  "min-height:0;contain:size;aspect-ratio:var(--sprite-width)/var(--sprite-height);" +
  "contain-intrinsic-size:calc(var(--sprite-width)*1px) calc(var(--sprite-height)*1px)}";

/** In CSS pixels. */
export interface BoxSize {
  width: number;
  height: number;
}

export function spriteBoxStyle({ width, height }: BoxSize): Record<string, string> {
  return { "--sprite-width": `${width}`, "--sprite-height": `${height}` };
}

export function setSpriteBox(element: HTMLElement, size: BoxSize): void {
  for (const [name, value] of Object.entries(spriteBoxStyle(size))) element.style.setProperty(name, value);
}

export function clearSpriteBox(element: HTMLElement): void {
  element.style.removeProperty("--sprite-width");
  element.style.removeProperty("--sprite-height");
}

/** The size of a frame's untrimmed box. */
export function naturalSize(frame: AtlasFrame, atlas: Atlas): BoxSize {
  return { width: frame.sourceWidth / atlas.scale, height: frame.sourceHeight / atlas.scale };
}

/** A frame's own size, unless another is wanted. Given one side, the other keeps the proportions. */
export function boxSize(own: BoxSize, wanted: Partial<BoxSize>): BoxSize {
  const ratio = wanted.width === undefined ? (wanted.height ?? own.height) / own.height : wanted.width / own.width;
  // A frame with a side of 0 has no proportions.
  const scale = Number.isFinite(ratio) ? ratio : 0;
  return { width: wanted.width ?? own.width * scale, height: wanted.height ?? own.height * scale };
}
