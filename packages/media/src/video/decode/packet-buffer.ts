import type { Packet } from "../container/container.js";
import type { PacketBatch } from "./messages.js";

/** Packets on the decoding side, fetched from the page a batch at a time. */
export interface PacketBuffer {
  /** Hands over the packet at a place. If it is not here yet, it asks for it, and for those up to `last`. */
  take(place: number, last: number): Packet | "late" | "end";
  add(batch: PacketBatch): void;
}

const MAX_BATCH = 32;
/** A decoder takes about this many more packets before it gives a frame. */
const LOOKAHEAD = 4;

export function createPacketBuffer(ask: (start: number, end: number) => void): PacketBuffer {
  const packets = new Map<number, Packet>();
  /** The places that are here or on their way. */
  let coming = { start: 0, end: 0 };
  let count = Infinity;

  return {
    take(place, last) {
      if (place >= count) return "end";
      if (place < coming.start || place >= coming.end) {
        packets.clear();
        coming = { start: place, end: Math.min(Math.max(place, last + 1) + LOOKAHEAD, place + MAX_BATCH) };
        ask(coming.start, coming.end);
      }
      const packet = packets.get(place);
      if (!packet) return "late";
      packets.delete(place);
      coming.start = place + 1;
      return packet;
    },
    add(batch) {
      for (const [offset, packet] of batch.packets.entries()) packets.set(batch.start + offset, packet);
      if (batch.isLast) count = Math.min(count, batch.start + batch.packets.length);
    },
  };
}
