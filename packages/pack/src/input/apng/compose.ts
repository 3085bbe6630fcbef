import sharp from "sharp";
import { toRaw, type RawImage } from "../source.js";
import type { Apng, ApngFrame } from "./parse.js";

/** The bytes of each row of a frame's area, as views of an RGBA image. */
function rowsOf(image: RawImage, { x, y, width, height }: ApngFrame): Buffer[] {
  return Array.from({ length: height }, (_, row) => {
    const start = ((y + row) * image.width + x) * 4;
    return image.data.subarray(start, start + width * 4);
  });
}

/** Lays one row of RGBA over another. sharp's compositing would round the colours of translucent pixels beside it. */
function layOver(below: Buffer, above: Buffer): void {
  for (let at = 0; at < above.length; at += 4) {
    const cover = above.readUInt8(at + 3);
    if (cover === 0) continue;
    const showsThrough = below.readUInt8(at + 3) * (1 - cover / 255);
    const alpha = cover + showsThrough;
    for (let channel = at; channel < at + 3; channel++) {
      below[channel] = Math.round((above.readUInt8(channel) * cover + below.readUInt8(channel) * showsThrough) / alpha);
    }
    below[at + 3] = Math.round(alpha);
  }
}

const copyOf = (image: RawImage): RawImage => ({ ...image, data: Buffer.from(image.data) });

/** Draws each frame of an animated PNG whole. sharp reads only the first, and ffmpeg cannot blend every kind. */
export async function* composeApng(apng: Apng, width: number, height: number): AsyncGenerator<RawImage> {
  let canvas: RawImage = { data: Buffer.alloc(width * height * 4), width, height, channels: 4 };
  for (const frame of apng.frames) {
    const patch = await toRaw(sharp(apng.pngOf(frame)).toColourspace("srgb").ensureAlpha());
    const shown = copyOf(canvas);
    for (const [index, row] of rowsOf(shown, frame).entries()) {
      const patchRow = patch.data.subarray(index * row.length, (index + 1) * row.length);
      if (frame.blend === "over") layOver(row, patchRow);
      else patchRow.copy(row);
    }
    yield shown;
    if (frame.dispose === "keep") canvas = shown;
    if (frame.dispose === "clear") {
      canvas = copyOf(shown);
      for (const row of rowsOf(canvas, frame)) row.fill(0);
    }
  }
}
