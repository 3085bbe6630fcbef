/** Sizes an element as an image is sized: its own size, until CSS gives it a width, a height or both. */
export const spriteBoxCss =
  ":where([data-sprite]){display:inline-block;width:fit-content;height:fit-content;max-width:100%;min-width:0;" +
  "min-height:0;contain:size;aspect-ratio:var(--sprite-width)/var(--sprite-height);" +
  "contain-intrinsic-size:calc(var(--sprite-width)*1px) calc(var(--sprite-height)*1px)}";

export function spriteBoxStyle(width: number, height: number): Record<string, string> {
  return { "--sprite-width": `${width}`, "--sprite-height": `${height}` };
}

export function setSpriteBox(element: HTMLElement, width: number, height: number): void {
  for (const [name, value] of Object.entries(spriteBoxStyle(width, height))) element.style.setProperty(name, value);
}

/** A frame's size, unless another is wanted. Given one side, the other keeps the proportions. */
export function boxSize(width: number, height: number, wanted: { width?: number; height?: number }): [number, number] {
  const scale = wanted.width === undefined ? (wanted.height ?? height) / height : wanted.width / width;
  return [wanted.width ?? (width * scale || 0), wanted.height ?? (height * scale || 0)];
}
