import sharp from "sharp";

export interface Picture {
  width: number;
  height: number;
  data: Buffer;
}

export const WHITE = [255, 255, 255, 255];

export function picture(width: number, height: number, colour: (x: number, y: number) => number[]): Picture {
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) data.set(colour(x, y), 4 * (y * width + x));
  return { width, height, data };
}

export const pixel = ({ width, data }: Picture, x: number, y: number) => [
  ...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1)),
];

export const png = ({ width, height, data }: Picture) =>
  sharp(data, { raw: { width, height, channels: 4 } })
    .png()
    .toBuffer();

export async function decode(file: Buffer): Promise<Picture> {
  const { data, info } = await sharp(file).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

export function crop(from: Picture, left: number, top: number, width: number, height: number): Picture {
  const start = (y: number) => 4 * ((top + y) * from.width + left);
  const rows = Array.from({ length: height }, (_, y) => from.data.subarray(start(y), start(y) + 4 * width));
  return { width, height, data: Buffer.concat(rows) };
}

/** How many pixels of two pictures differ. */
export function difference(a: Picture, b: Picture): number {
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) count += +(a.data.readUInt32BE(at) !== b.data.readUInt32BE(at));
  return count;
}

const unique = (x: number, y: number) => [20 + x * 7, 10 + y * 11, (x * y * 5) % 200, 255];
const inside = (x: number, y: number, width: number, height: number) => x >= 0 && y >= 0 && x < width && y < height;

/** One 23×13 picture with no symmetry, stored upright and turned, and listed in every combination with trim and flips. */
export const turned = {
  sheet: picture(40, 30, (x, y) => {
    if (inside(x - 1, y - 2, 23, 13)) return unique(x - 1, y - 2);
    return inside(x - 24, y - 3, 13, 23) ? unique(y - 3, 12 - (x - 24)) : [255, 0, 255, 255];
  }),
  frames: [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => {
    const [rotated, trimmed, flipped] = [1, 2, 4].map((bit) => !!(bits & bit));
    return {
      name: `${bits}`,
      sheet: 0,
      ...(rotated ? { x: 24, y: 3 } : { x: 1, y: 2 }),
      width: 23,
      height: 13,
      rotated,
      flipX: flipped,
      flipY: flipped && rotated,
      ...(trimmed
        ? { offsetX: 7, offsetY: 2, sourceWidth: 33, sourceHeight: 21 }
        : { offsetX: 0, offsetY: 0, sourceWidth: 23, sourceHeight: 13 }),
    };
  }),
  /** The untrimmed frame, on white. */
  source: (frame) =>
    picture(frame.sourceWidth, frame.sourceHeight, (x, y) => {
      const u = (frame.flipX ? frame.sourceWidth - 1 - x : x) - frame.offsetX;
      const v = (frame.flipY ? frame.sourceHeight - 1 - y : y) - frame.offsetY;
      return inside(u, v, 23, 13) ? unique(u, v) : WHITE;
    }),
};

/** Nine unpadded cells of 50 px: green in the middle and red around it. */
export const ringed = picture(150, 150, (x, y) =>
  inside(x - 50, y - 50, 50, 50) ? [0, 255, 0, 255] : [255, 0, 0, 255],
);

/** Four cells of 40×20, whose red is 60 times their number. */
export const strip = picture(160, 20, (x) => [60 * Math.floor(x / 40), 0, 100, 255]);
