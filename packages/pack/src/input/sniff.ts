// What sharp passes over in silence.
import { open, readFile } from "node:fs/promises";

/** sharp gives the first frame of an animated PNG, and no sign that there are more. */
export async function isAnimatedPng(file: string): Promise<boolean> {
  const handle = await open(file);
  try {
    const { buffer } = await handle.read(Buffer.alloc(4096));
    for (let at = 8; at + 8 <= buffer.length; at += buffer.readUInt32BE(at) + 12) {
      if (buffer.toString("latin1", at + 4, at + 8) === "acTL") return true;
    }
    return false;
  } finally {
    await handle.close();
  }
}

/** sharp gives the frames before the cut. A file that lacks only its last byte is common, and has lost nothing. */
export async function isCutGif(file: string): Promise<boolean> {
  const bytes = await readFile(file);
  const [extension, image] = [0x21, 0x2c];
  const paletteSize = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteSize(bytes[10]);
  while (bytes[at] === extension || bytes[at] === image) {
    at += bytes[at] === image ? 11 + paletteSize(bytes[at + 9]) : 2;
    // Each block ends in a chain of runs, each led by its length, and then a zero.
    while (bytes[at]) at += bytes[at]! + 1;
    if (at++ >= bytes.length) return true;
  }
  return false;
}
