import { crc32, deflateSync } from "node:zlib";

const words = (...values: number[]) =>
  Buffer.concat(values.map((value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex")));

function chunk(type: string, ...parts: Buffer[]) {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([words(body.length - 4), body, words(crc32(body))]);
}

/** Each row is led by the number of its filter, 0. */
function compressed({ data, height }) {
  const length = data.length / height;
  const rows = Array.from({ length: height }, (_, y) => [Buffer.of(0), data.subarray(y * length, (y + 1) * length)]);
  return deflateSync(Buffer.concat(rows.flat()));
}

/**
 * Writes an animated PNG. A frame has `data`, `width` and `height`, and may have `x`, `y`, `delay` (a fraction of a
 * second), `dispose` and `blend`. `still` is a default image outside the animation, and `extra` holds other chunks.
 */
export function apng(frames, { plays = 0, still = undefined, colourType = 6, extra = {} } = {}) {
  const { width, height } = still ?? frames[0];
  let sequence = 0;
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", words(width, height), Buffer.of(8, colourType, 0, 0, 0)),
    ...Object.entries<Buffer>(extra).map(([type, data]) => chunk(type, data)),
    chunk("acTL", words(frames.length, plays)),
    ...(still ? [chunk("IDAT", compressed(still))] : []),
    ...frames.flatMap((frame, index) => {
      const { x = 0, y = 0, delay = [1, 10], dispose = 0, blend = 0 } = frame;
      const place = words(sequence++, frame.width, frame.height, x, y, delay[0] * 65_536 + delay[1]);
      const pixels = compressed(frame);
      const data = index || still ? chunk("fdAT", words(sequence++), pixels) : chunk("IDAT", pixels);
      return [chunk("fcTL", place, Buffer.of(dispose, blend)), data];
    }),
    chunk("IEND"),
  ]);
}
