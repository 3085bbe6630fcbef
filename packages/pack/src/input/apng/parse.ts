import { crc32 } from "node:zlib";
import { fail } from "../../errors.js";

/** One frame of an animated PNG: a patch to draw over the frames before it. */
export interface ApngFrame {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Milliseconds. */
  delay: number;
  /** What becomes of the patch's area once the frame has shown. */
  dispose: "keep" | "clear" | "restore";
  /** Whether the patch is laid over what is there, or takes its place. */
  blend: "replace" | "over";
  /** Its compressed pixels. */
  data: Buffer[];
}

export interface Apng {
  /** Passes to play. 0 is endless. */
  plays: number;
  frames: ApngFrame[];
  /** A frame's patch as a PNG file of its own. */
  pngOf(frame: ApngFrame): Buffer;
}

interface Chunk {
  type: string;
  data: Buffer;
}

const signatureLength = 8;
/** A chunk's length, type and checksum. */
const chunkOverhead = 12;
const disposals = ["keep", "clear", "restore"] as const;
const blends = ["replace", "over"] as const;
/** The chunks that say what pixel values mean. Every frame shares them. */
const colourChunks = new Set(["PLTE", "tRNS", "iCCP", "sRGB", "gAMA", "cHRM", "cICP", "sBIT"]);
const frameChunks = new Set(["acTL", "fcTL", "IDAT", "fdAT"]);

function damaged(file: string, cause: string): never {
  fail(`cannot read ${file}: ${cause}. Export it again.`);
}

function* chunksOf(bytes: Buffer, file: string): Generator<Chunk> {
  let at = signatureLength;
  // A file that lacks only its end mark has lost nothing.
  while (at + chunkOverhead <= bytes.length) {
    const type = bytes.toString("latin1", at + 4, at + 8);
    if (type === "IEND") return;
    const end = at + 8 + bytes.readUInt32BE(at);
    if (end + 4 > bytes.length) damaged(file, "it is cut short");
    if (frameChunks.has(type) && crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) {
      damaged(file, `its ${type} chunk is damaged`);
    }
    yield { type, data: bytes.subarray(at + 8, end) };
    at = end + 4;
  }
}

function encodeChunk({ type, data }: Chunk): Buffer {
  const bytes = Buffer.alloc(data.length + chunkOverhead);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, "latin1");
  data.copy(bytes, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Reads an fcTL chunk. Gives nothing for one that is wrong, or that lies outside the image. */
function readFrameControl(control: Buffer, header: Buffer): ApngFrame | undefined {
  if (control.length < 26) return undefined;
  const width = control.readUInt32BE(4);
  const height = control.readUInt32BE(8);
  const x = control.readUInt32BE(12);
  const y = control.readUInt32BE(16);
  // A denominator of 0 stands for 100.
  const delay = (1000 * control.readUInt16BE(20)) / (control.readUInt16BE(22) || 100);
  const dispose = disposals[control.readUInt8(24)];
  const blend = blends[control.readUInt8(25)];
  const fits = width > 0 && height > 0 && x + width <= header.readUInt32BE(0) && y + height <= header.readUInt32BE(4);
  return fits && dispose && blend ? { x, y, width, height, delay, dispose, blend, data: [] } : undefined;
}

/** Takes an animated PNG apart, without decoding it. */
export function parseApng(bytes: Buffer, file: string): Apng {
  const chunks = [...chunksOf(bytes, file)];
  const header = chunks.find(({ type }) => type === "IHDR")?.data;
  const animation = chunks.find(({ type }) => type === "acTL")?.data;
  if (!header || animation?.length !== 8) damaged(file, "its header is damaged");

  const frames: ApngFrame[] = [];
  for (const { type, data } of chunks) {
    if (type === "fcTL") {
      frames.push(readFrameControl(data, header) ?? damaged(file, `frame ${frames.length} is damaged`));
    }
    // Before any fcTL chunk, IDAT is a still for viewers that cannot animate, and is no frame.
    if (type === "IDAT") frames.at(-1)?.data.push(data);
    // These start with a sequence number.
    if (type === "fdAT") frames.at(-1)?.data.push(data.subarray(4));
  }
  const isWhole = frames.length >= Math.max(1, animation.readUInt32BE(0)) && frames.every(({ data }) => data.length);
  if (!isWhole) damaged(file, "it is cut short");

  const colours = chunks.filter(({ type }) => colourChunks.has(type)).map(encodeChunk);
  return {
    plays: animation.readUInt32BE(4),
    frames,
    pngOf({ width, height, data }) {
      const ownHeader = Buffer.from(header);
      ownHeader.writeUInt32BE(width, 0);
      ownHeader.writeUInt32BE(height, 4);
      return Buffer.concat([
        bytes.subarray(0, signatureLength),
        encodeChunk({ type: "IHDR", data: ownHeader }),
        ...colours,
        encodeChunk({ type: "IDAT", data: Buffer.concat(data) }),
        encodeChunk({ type: "IEND", data: Buffer.alloc(0) }),
      ]);
    },
  };
}
