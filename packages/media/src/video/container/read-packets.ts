import * as mediabunny from "mediabunny";
import { warnOfLongRun } from "../errors.js";
import type { RemoteFile } from "../file/remote-file.js";
import type { Container, Packet } from "./container.js";
import type { PacketInfo } from "./shown-frames.js";

interface KeyPacket {
  place: number;
  time: number;
}

/** The data is copied, because mediabunny keeps it in its cache. */
function ownedPacket({ type, timestamp, data }: mediabunny.EncodedPacket): Packet {
  return { key: type === "key", time: timestamp, data: data.slice().buffer };
}

/** Reads a track's packets by their places in `packets`. mediabunny finds them by time, or as the one after another. */
export function createPacketReader(
  track: mediabunny.InputVideoTrack,
  packets: readonly PacketInfo[],
  file: RemoteFile,
): Pick<Container, "startFor" | "packetsFrom"> {
  const sink = new mediabunny.EncodedPacketSink(track);
  const canStart = new Map<number, boolean>();

  function keyUpTo(last: number): KeyPacket | undefined {
    for (let place = last; place >= 0; place--) {
      const packet = packets[place];
      if (packet?.key) return { place, time: packet.time };
    }
    return undefined;
  }

  /** mediabunny makes two reads at a time, so two that wait for a distant part would hold up frames that are here. */
  async function nearlyArrived(place: number): Promise<void> {
    const end = packets[place]?.bytesSoFar;
    if (end && !file.canJump()) await file.read({ start: end - 1, end });
  }

  /** Chromium cannot start at the key frames of open H.264 groups, for one. */
  async function isTrueKey({ place, time }: KeyPacket): Promise<boolean> {
    await nearlyArrived(place);
    const packet = await sink.getKeyPacket(time);
    return packet !== null && (await track.determinePacketType(packet)) !== "delta";
  }

  return {
    async startFor(keyPacket) {
      for (let key = keyUpTo(keyPacket); key; key = keyUpTo(key.place - 1)) {
        if (!canStart.has(key.place)) canStart.set(key.place, await isTrueKey(key));
        if (!canStart.get(key.place)) continue;
        if (process.env.NODE_ENV !== "production") warnOfLongRun(file.url, keyPacket - key.place);
        return key.place;
      }
      return keyPacket;
    },
    async *packetsFrom(first) {
      const key = keyUpTo(first);
      if (!key) return;
      await nearlyArrived(first);
      let packet = await sink.getKeyPacket(key.time, { metadataOnly: key.place < first });
      for (let place = key.place; packet; place++) {
        if (place >= first) yield ownedPacket(packet);
        await nearlyArrived(place + 1);
        packet = await sink.getNextPacket(packet, { metadataOnly: place + 1 < first });
      }
    },
  };
}
