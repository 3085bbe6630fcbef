import * as mediabunny from "mediabunny";
import { warnOfLongRun } from "../errors.js";
import type { Container, Packet } from "./container.js";
import type { PacketInfo } from "./shown-frames.js";

/** The data is copied, because mediabunny keeps it in its cache. */
function ownedPacket({ type, timestamp, data }: mediabunny.EncodedPacket): Packet {
  return { key: type === "key", time: timestamp, data: data.slice().buffer };
}

/** Reads a track's packets by their places in `packets`. mediabunny finds them by time, or as the one after another. */
export function createPacketReader(
  track: mediabunny.InputVideoTrack,
  packets: readonly PacketInfo[],
  url: string,
): Pick<Container, "startFor" | "packetsFrom"> {
  const sink = new mediabunny.EncodedPacketSink(track);
  const canStart = new Map<number, boolean>();

  function keyUpTo(last: number): { place: number; time: number } | undefined {
    for (let place = last; place >= 0; place--) {
      const packet = packets[place];
      if (packet?.key) return { place, time: packet.time };
    }
    return undefined;
  }

  /** Chromium cannot start at the key frames of open H.264 groups, for one. */
  async function isTrueKey(time: number): Promise<boolean> {
    const packet = await sink.getKeyPacket(time);
    return packet !== null && (await track.determinePacketType(packet)) !== "delta";
  }

  return {
    async startFor(keyPacket) {
      for (let key = keyUpTo(keyPacket); key; key = keyUpTo(key.place - 1)) {
        if (!canStart.has(key.place)) canStart.set(key.place, await isTrueKey(key.time));
        if (!canStart.get(key.place)) continue;
        if (process.env.NODE_ENV !== "production") warnOfLongRun(url, keyPacket - key.place);
        return key.place;
      }
      return keyPacket;
    },
    async *packetsFrom(first) {
      const key = keyUpTo(first);
      if (!key) return;
      let packet = await sink.getKeyPacket(key.time, { metadataOnly: key.place < first });
      for (let place = key.place; packet; place++) {
        if (place >= first) yield ownedPacket(packet);
        packet = await sink.getNextPacket(packet, { metadataOnly: place + 1 < first });
      }
    },
  };
}
