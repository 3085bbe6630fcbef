// An MP4's edit list says which stretches of the stored frames show, and in what order. mediabunny honours only where
// the first one starts, so the lists are read here and hidden from it.
import { boxAt, boxesIn, lettersAt, TYPE_OFFSET, type Box } from "./boxes.js";

/** A stretch of the stored frames that shows. All times are seconds. */
export interface Edit {
  /** In the times that the packets have. */
  stored: { start: number; end: number };
  /** In a player's times. There may be a pause before the next edit. */
  shown: { start: number; end: number };
  /** Stored seconds for each shown one. At 0, one frame is held. */
  rate: number;
}

/** What a file without a list means. */
export const UNEDITED: readonly Edit[] = [
  { stored: { start: 0, end: Infinity }, shown: { start: 0, end: Infinity }, rate: 1 },
];

interface Entry {
  /** In the movie's ticks. */
  duration: number;
  /** In the track's ticks. An entry that is only a pause has -1. */
  start: number;
  rate: number;
}

/** In version 1 of a box, times have 64 bits. */
const hasLongTimes = ({ body }: Box): boolean => body.getUint8(0) === 1;

/** Ticks a second, from a movie's or a track's header. They follow the version and two dates. */
function timescaleOf(header: Box): number {
  return header.body.getUint32(hasLongTimes(header) ? 20 : 12);
}

function entriesOf(list: Box): Entry[] {
  const { body } = list;
  const timeBytes = hasLongTimes(list) ? 8 : 4;
  const entryBytes = 2 * timeBytes + 4;
  const entries: Entry[] = [];
  for (let place = 0; place < body.getUint32(4); place++) {
    const offset = 8 + place * entryBytes;
    entries.push({
      duration: timeBytes === 8 ? Number(body.getBigUint64(offset)) : body.getUint32(offset),
      start: timeBytes === 8 ? Number(body.getBigInt64(offset + timeBytes)) : body.getInt32(offset + timeBytes),
      rate: body.getInt32(offset + 2 * timeBytes) / 2 ** 16,
    });
  }
  return entries;
}

function isVideo(track: Box): boolean {
  const handler = boxAt(track, "mdia", "hdlr");
  return handler !== undefined && lettersAt(handler.body, 8) === "vide";
}

export const isFragmented = (movie: Box | undefined): boolean => boxAt(movie, "mvex") !== undefined;

/** The edits of one video track. `place` counts among the video tracks, from 0. */
export function editsOf(movie: Box | undefined, place: number): readonly Edit[] {
  const track = boxesIn(movie, "trak").filter(isVideo)[place];
  const list = boxAt(track, "edts", "elst");
  const movieHeader = boxAt(movie, "mvhd");
  const trackHeader = boxAt(track, "mdia", "mdhd");
  if (!list || !movieHeader || !trackHeader) return UNEDITED;
  const movieScale = timescaleOf(movieHeader);
  const trackScale = timescaleOf(trackHeader);
  const entries = entriesOf(list);
  const edits: Edit[] = [];
  let elapsed = 0;
  for (const entry of entries) {
    // The list of a fragmented file is written before its length is known.
    const isOpen = entry === entries.at(-1) && entry.rate > 0 && (entry.duration === 0 || isFragmented(movie));
    const seconds = isOpen ? Infinity : entry.duration / movieScale;
    const shown = { start: elapsed, end: elapsed + seconds };
    elapsed = shown.end;
    if (entry.start < 0 || !(seconds > 0)) continue;
    const rate = Math.max(entry.rate, 0);
    // In whole ticks, so that a frame which starts just where the edit ends is left out.
    const end = entry.start + Math.round(seconds * rate * trackScale);
    edits.push({ stored: { start: entry.start / trackScale, end: end / trackScale }, shown, rate });
  }
  return edits.length > 0 ? edits : UNEDITED;
}

/** Gives a function that turns the edit lists within some bytes of the file into free space. */
export function createEditHider(movie: Box | undefined): (bytes: Uint8Array, start: number) => Uint8Array {
  const lists = boxesIn(movie, "trak").flatMap((track) => boxesIn(track, "edts"));
  const free = new TextEncoder().encode("free");
  return (bytes, start) => {
    for (const list of lists) {
      for (const [place, letter] of free.entries()) {
        const offset = list.start + TYPE_OFFSET + place - start;
        if (offset >= 0 && offset < bytes.length) bytes[offset] = letter;
      }
    }
    return bytes;
  };
}
