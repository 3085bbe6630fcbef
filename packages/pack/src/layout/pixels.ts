/** RGBA pixels, row by row. They are copied as they are: sharp's compositing would round translucent colours. */
export interface Pixels {
  data: Buffer;
  width: number;
  height: number;
}

export interface Trimmed extends Pixels {
  offsetX: number;
  offsetY: number;
}

interface Bounds {
  left: number;
  top: number;
  /** Just past the last column and row. */
  right: number;
  bottom: number;
}

export function isOpaque({ data }: Pixels): boolean {
  for (let alpha = 3; alpha < data.length; alpha += 4) {
    if (data[alpha] !== 255) return false;
  }
  return true;
}

/** Clears the colour of invisible pixels, so that frames that look alike are alike. */
function clearInvisible({ data }: Pixels): void {
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] !== 0) continue;
    data[at] = 0;
    data[at + 1] = 0;
    data[at + 2] = 0;
  }
}

/** The box around the visible pixels. An empty frame keeps one pixel, because other players fail on no size. */
function visibleBounds({ data, width, height }: Pixels): Bounds {
  const isClear = (x: number, y: number): boolean => data[(y * width + x) * 4 + 3] === 0;
  const bounds = { left: width, top: height, right: 0, bottom: 0 };
  for (let y = 0; y < height; y++) {
    let left = 0;
    while (left < width && isClear(left, y)) left++;
    if (left === width) continue;
    let right = width;
    while (right > bounds.right && isClear(right - 1, y)) right--;
    bounds.left = Math.min(bounds.left, left);
    bounds.top = Math.min(bounds.top, y);
    bounds.right = right;
    bounds.bottom = y + 1;
  }
  return bounds.bottom ? bounds : { left: 0, top: 0, right: 1, bottom: 1 };
}

/** The pixels to store for a frame: invisible ones cleared and, with `cutMargins`, empty margins cut off. */
export function trim(pixels: Pixels, cutMargins: boolean): Trimmed {
  const { data, width, height } = pixels;
  clearInvisible(pixels);
  const whole = { data, width, height, offsetX: 0, offsetY: 0 };
  if (!cutMargins) return whole;
  const { left, top, right, bottom } = visibleBounds(pixels);
  if (right - left === width && bottom - top === height) return whole;
  const rowBytes = (right - left) * 4;
  const kept = Buffer.allocUnsafe(rowBytes * (bottom - top));
  for (let y = top; y < bottom; y++) {
    data.copy(kept, (y - top) * rowBytes, (y * width + left) * 4, (y * width + right) * 4);
  }
  return { data: kept, width: right - left, height: bottom - top, offsetX: left, offsetY: top };
}

/** Copies a picture onto a sheet at x, y, and repeats its edge pixels `extrude` times outwards. */
export function stamp(sheet: Pixels, { data, width, height }: Pixels, x: number, y: number, extrude: number): void {
  for (let row = -extrude; row < height + extrude; row++) {
    const from = Math.min(Math.max(row, 0), height - 1) * width * 4;
    const to = ((y + row) * sheet.width + x) * 4;
    data.copy(sheet.data, to, from, from + width * 4);
    for (let step = 1; step <= extrude; step++) {
      data.copy(sheet.data, to - step * 4, from, from + 4);
      data.copy(sheet.data, to + (width - 1 + step) * 4, from + (width - 1) * 4, from + width * 4);
    }
  }
}
