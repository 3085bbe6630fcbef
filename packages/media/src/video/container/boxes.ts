// Just enough of an MP4's structure to find its edit lists. mediabunny reads the rest.
import type { ByteRange } from "../file/byte-store.js";
import type { RemoteFile } from "../file/remote-file.js";

/** A part of an MP4 or MOV file. Its range includes its header. */
export interface Box extends ByteRange {
  type: string;
  body: DataView;
}

/** A header holds a size, then a type of four letters, and then, if that size is 1, a size of 64 bits. */
export const TYPE_OFFSET = 4;
const HEADER_BYTES = 8;
const LONG_HEADER_BYTES = 16;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function lettersAt(view: DataView, offset: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((letter) => view.getUint8(offset + letter)));
}

/** The header at `offset`, if it is that of a box which fits in `room` bytes. */
function headerAt(
  view: DataView,
  offset: number,
  room: number,
): { type: string; size: number; bytes: number } | undefined {
  if (room < HEADER_BYTES) return undefined;
  const stated = view.getUint32(offset);
  const bytes = stated === 1 ? LONG_HEADER_BYTES : HEADER_BYTES;
  if (room < bytes) return undefined;
  // A size of 0 stands for all that is left.
  const size = stated === 1 ? Number(view.getBigUint64(offset + HEADER_BYTES)) : stated || room;
  const type = lettersAt(view, offset + TYPE_OFFSET);
  return size >= bytes && size <= room ? { type, size, bytes } : undefined;
}

/** The boxes of one type that lie directly within another. */
export function boxesIn(parent: Box | undefined, type: string): Box[] {
  if (!parent) return [];
  const { body, end } = parent;
  const found: Box[] = [];
  let offset = 0;
  let header = headerAt(body, offset, body.byteLength);
  while (header) {
    if (header.type === type) {
      const start = end - body.byteLength + offset;
      const inner = new DataView(body.buffer, body.byteOffset + offset + header.bytes, header.size - header.bytes);
      found.push({ type, start, end: start + header.size, body: inner });
    }
    offset += header.size;
    header = headerAt(body, offset, body.byteLength - offset);
  }
  return found;
}

/** The first box down a path of types. */
export function boxAt(parent: Box | undefined, ...path: string[]): Box | undefined {
  return path.reduce((box, type) => boxesIn(box, type)[0], parent);
}

/** The box that describes a file's tracks. A file of another format has none, and nor may one that is cut off. */
export async function readMovieBox(file: Pick<RemoteFile, "size" | "read">): Promise<Box | undefined> {
  const size = await file.size();
  let start = 0;
  while (start < size) {
    const head = await file.read({ start, end: Math.min(start + LONG_HEADER_BYTES, size) });
    const header = headerAt(viewOf(head), 0, size - start);
    // A WebM does not begin with letters.
    if (!header || (start === 0 && !/^\w+$/.test(header.type))) return undefined;
    const end = start + header.size;
    if (header.type === "moov") {
      return { type: header.type, start, end, body: viewOf(await file.read({ start: start + header.bytes, end })) };
    }
    start = end;
  }
  return undefined;
}
