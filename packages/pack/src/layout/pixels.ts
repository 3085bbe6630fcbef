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

/** Clears the colour of invisible pixels, so that frames that look alike are alike, and cuts off empty margins. */
export function trim({ data, width, height }: Pixels, cut: boolean): Trimmed {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if (data[at + 3]) {
        if (x < left) left = x;
        if (x >= right) right = x + 1;
        if (y < top) top = y;
        bottom = y + 1;
      } else data[at] = data[at + 1] = data[at + 2] = 0;
    }
  }
  if (!cut) return { data, width, height, offsetX: 0, offsetY: 0 };
  // An empty frame keeps one clear pixel, because other players fail on a frame of no size.
  if (!right) [left, top, right, bottom] = [0, 0, 1, 1];
  const row = (right - left) * 4;
  const kept = Buffer.allocUnsafe(row * (bottom - top));
  for (let y = top; y < bottom; y++) data.copy(kept, (y - top) * row, (y * width + left) * 4, (y * width + right) * 4);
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
