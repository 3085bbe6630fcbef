// Gives an MP4 the kind of edit list that a video editor writes, and ffmpeg does not.

/** In frames, at 30 a second. Without `from` it is a pause. */
export interface FilmEdit {
  from?: number;
  frames: number;
  rate?: number;
}

/** The file must have one track, a list of one edit, and its index last, so that no frame moves. */
export function withEdits(file: Buffer, edits: FilmEdit[]): Buffer {
  const startOf = (type: string) => file.lastIndexOf(type) - 4;
  const [movieScale, trackScale] = ["mvhd", "mdhd"].map((type) => file.readUInt32BE(startOf(type) + 20));
  const list = startOf("elst");
  const firstFrame = file.readInt32BE(list + 20);
  const entries = Buffer.alloc(12 * edits.length);
  for (const [place, { from, frames, rate = 1 }] of edits.entries()) {
    entries.writeUInt32BE(Math.floor((frames * movieScale) / 30), place * 12);
    entries.writeInt32BE(from === undefined ? -1 : firstFrame + (from * trackScale) / 30, place * 12 + 4);
    entries.writeInt32BE(rate * 2 ** 16, place * 12 + 8);
  }
  const edited = Buffer.concat([file.subarray(0, list + 16), entries, file.subarray(list + 28)]);
  edited.writeUInt32BE(edits.length, list + 12);
  for (const box of ["moov", "trak", "edts", "elst"].map(startOf)) {
    edited.writeUInt32BE(file.readUInt32BE(box) + entries.length - 12, box);
  }
  return edited;
}
