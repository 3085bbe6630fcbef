/** Shifts an element's background from wherever its CSS puts it. */
export interface BackgroundShift {
  /** Takes CSS pixels, and returns whether the background moved. */
  set(x: number, y: number): boolean;
  /** Puts the element's own inline position back. */
  restore(): void;
}

/** A comma that is not within parentheses. */
const BETWEEN_LAYERS = /,(?![^(]*\))/;

/** Between device pixels, the picture would shimmer from sharp to blurred. */
const toDevicePixel = (length: number): number => Math.round(length * devicePixelRatio) / devicePixelRatio;

function shiftLayers(positions: string, offset: number): string {
  const layers = positions.split(BETWEEN_LAYERS);
  return layers.map((position) => `calc(${position} + ${offset}px)`).join();
}

const positionOf = (style: CSSStyleDeclaration): { x: string; y: string } => ({
  x: style.backgroundPositionX,
  y: style.backgroundPositionY,
});

export function createBackgroundShift(element: HTMLElement): BackgroundShift {
  const { style } = element;
  const inline = positionOf(style);
  /** Kept as CSS, so that a percentage still follows the element's size. */
  let origin: typeof inline | undefined;
  let written = { x: 0, y: 0 };

  return {
    set(x, y) {
      const offset = { x: toDevicePixel(x), y: toDevicePixel(y) };
      if (!element.isConnected || (offset.x === written.x && offset.y === written.y)) return false;
      written = offset;
      origin ??= positionOf(getComputedStyle(element));
      style.backgroundPositionX = shiftLayers(origin.x, offset.x);
      style.backgroundPositionY = shiftLayers(origin.y, offset.y);
      return true;
    },
    restore() {
      style.backgroundPositionX = inline.x;
      style.backgroundPositionY = inline.y;
    },
  };
}
