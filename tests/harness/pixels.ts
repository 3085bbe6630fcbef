import sharp from "sharp";

/** Averaging cells of this many pixels a side forgives how edges and text are smoothed, and nothing larger. */
const CELL = 4;
/** How far a cell's colour may be off, of 255. */
const TOLERANCE = 24;

async function cellsOf(picture: Buffer) {
  const { width, height } = await sharp(picture).metadata();
  const size = { width: Math.round(width / CELL), height: Math.round(height / CELL), kernel: "linear" } as const;
  return sharp(picture).removeAlpha().resize(size).raw().toBuffer();
}

/** The share of two screenshots, from 0 to 1, in which they differ. */
export async function difference(one: Buffer, other: Buffer): Promise<number> {
  const [first, second] = await Promise.all([cellsOf(one), cellsOf(other)]);
  let differing = 0;
  for (let at = 0; at < first.length; at += 3) {
    if ([at, at + 1, at + 2].some((channel) => Math.abs(first[channel] - second[channel]) > TOLERANCE)) differing++;
  }
  return differing / (first.length / 3);
}
