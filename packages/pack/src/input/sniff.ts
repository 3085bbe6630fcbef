// What sharp passes over in silence.
import { open, readFile, type FileHandle } from "node:fs/promises";

async function withFile<Result>(file: string, read: (handle: FileHandle) => Promise<Result>): Promise<Result> {
  const handle = await open(file);
  try {
    return await read(handle);
  } finally {
    await handle.close();
  }
}

/** sharp gives the first frame of an animated PNG, and no sign that there are more. */
export function isAnimatedPng(file: string): Promise<boolean> {
  return withFile(file, async (handle) => {
    // Each chunk starts with its length and type. A profile or a comment of any size can come before acTL.
    const head = Buffer.alloc(8);
    for (let at = 8; ; at += head.readUInt32BE(0) + 12) {
      const { bytesRead } = await handle.read(head, 0, head.length, at);
      const type = head.toString("latin1", 4);
      if (bytesRead < head.length || type === "IDAT") return false;
      if (type === "acTL") return true;
    }
  });
}

/** The same goes for an animated AVIF, which has a brand of its own. */
export function isAnimatedAvif(file: string): Promise<boolean> {
  return withFile(file, async (handle) => {
    const { buffer } = await handle.read(Buffer.alloc(12));
    return buffer.toString("latin1", 4) === "ftypavis";
  });
}

const gifExtension = 0x21;
const gifImage = 0x2c;

/** Bytes of the palette that follows a GIF header with these flags. */
function paletteSize(flags = 0): number {
  return flags & 0x80 ? 6 << (flags & 7) : 0;
}

/** sharp gives the frames before the cut. A file that lacks only its last byte is common, and has lost nothing. */
export async function isCutGif(file: string): Promise<boolean> {
  const bytes = await readFile(file);
  let at = 13 + paletteSize(bytes[10]);
  while (bytes[at] === gifExtension || bytes[at] === gifImage) {
    at += bytes[at] === gifImage ? 11 + paletteSize(bytes[at + 9]) : 2;
    // Each block ends in a chain of runs, each led by its length, and then a zero.
    for (let length = bytes[at]; length; length = bytes[at]) at += length + 1;
    if (at >= bytes.length) return true;
    at++;
  }
  return false;
}
