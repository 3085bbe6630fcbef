/** Positions in a file, from `start` up to but not including `end`. */
export interface ByteRange {
  start: number;
  end: number;
}

/** The parts of a file that have arrived, in any order. */
export interface ByteStore {
  add(start: number, bytes: Uint8Array): void;
  /** The first run of missing bytes at or after a position. The last such run ends at `Infinity`. */
  gapFrom(position: number): ByteRange;
  /** A copy of a range, all of which must be held. */
  read(range: ByteRange): Uint8Array;
  /** How many bytes of a range are held. */
  count(range: ByteRange): number;
  /** Frees what lies outside a range. */
  keepOnly(range: ByteRange): void;
}

/** The range that two have in common. It ends where it starts if there is none. */
function overlap(a: ByteRange, b: ByteRange): ByteRange {
  const start = Math.max(a.start, b.start);
  return { start, end: Math.max(start, Math.min(a.end, b.end)) };
}

const lengthOf = ({ start, end }: ByteRange): number => end - start;

/** Memory is taken and freed in blocks of `blockSize` bytes. */
export function createByteStore(blockSize = 65_536): ByteStore {
  const blocks = new Map<number, Uint8Array>();
  /** In order, with a gap between any two. */
  let held: ByteRange[] = [];

  const rangeOf = (block: number): ByteRange => ({ start: block * blockSize, end: (block + 1) * blockSize });

  /** Gives each block's share of a range, and where that lies within the range. */
  function* partsOf(range: ByteRange): Generator<{ part: Uint8Array; offset: number }> {
    for (let index = Math.floor(range.start / blockSize); index * blockSize < range.end; index++) {
      const block = blocks.get(index) ?? new Uint8Array(blockSize);
      blocks.set(index, block);
      const { start, end } = overlap(range, rangeOf(index));
      yield { part: block.subarray(start - index * blockSize, end - index * blockSize), offset: start - range.start };
    }
  }

  function markHeld(added: ByteRange): void {
    const before = held.filter(({ end }) => end < added.start);
    const after = held.filter(({ start }) => start > added.end);
    const joined = [added, ...held.slice(before.length, held.length - after.length)];
    const start = Math.min(...joined.map((range) => range.start));
    const end = Math.max(...joined.map((range) => range.end));
    held = [...before, { start, end }, ...after];
  }

  return {
    add(start, bytes) {
      if (bytes.length === 0) return;
      const range = { start, end: start + bytes.length };
      for (const { part, offset } of partsOf(range)) part.set(bytes.subarray(offset, offset + part.length));
      markHeld(range);
    },
    gapFrom(position) {
      const start = held.find((range) => range.start <= position && position < range.end)?.end ?? position;
      return { start, end: held.find((range) => range.start > start)?.start ?? Infinity };
    },
    read(range) {
      const bytes = new Uint8Array(lengthOf(range));
      for (const { part, offset } of partsOf(range)) bytes.set(part, offset);
      return bytes;
    },
    count: (range) => held.reduce((sum, each) => sum + lengthOf(overlap(each, range)), 0),
    keepOnly(range) {
      held = held.map((each) => overlap(each, range)).filter((each) => lengthOf(each) > 0);
      for (const index of blocks.keys()) {
        if (lengthOf(overlap(rangeOf(index), range)) === 0) blocks.delete(index);
      }
    },
  };
}
