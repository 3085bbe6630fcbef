import type { RemoteFile } from "../file/remote-file.js";

/** The header and the start of the segment fit in this. */
const HEAD_BYTES = 128;
const ID_BYTES = 4;
const SEGMENT_ID = 0x18538067;

/** Where the Matroska element that starts at `start` ends. Undefined if it does not say, as in a live recording. */
function endOfElement(head: Uint8Array, start: number): number | undefined {
  const [first = 0, ...rest] = head.subarray(start + ID_BYTES);
  // The leading zeros of a length's first byte count the bytes that follow it. All ones stand for "unknown".
  const following = rest.slice(0, Math.clz32(first) - 24);
  const mask = 0x7f >> following.length;
  if ((first & mask) === mask && following.every((byte) => byte === 0xff)) return undefined;
  const length = following.reduce((sum, byte) => sum * 256 + byte, first & mask);
  return start + ID_BYTES + 1 + following.length + length;
}

/** The size in bytes that a WebM says it has. mediabunny takes one that is cut off for a shorter video. */
export async function statedWebmSize(file: RemoteFile): Promise<number | undefined> {
  const head = await file.read({ start: 0, end: Math.min(HEAD_BYTES, await file.size()) });
  const segment = endOfElement(head, 0);
  if (segment === undefined || segment + ID_BYTES + 8 > head.length) return undefined;
  return new DataView(head.buffer).getUint32(segment) === SEGMENT_ID ? endOfElement(head, segment) : undefined;
}
