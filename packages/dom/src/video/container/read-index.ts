import * as mediabunny from "mediabunny";
import { maxFrames } from "@scrollreel/core/internal";
import { cutOff, unreadable } from "../errors.js";
import { completeIndex, MAX_REORDER, partialIndex, type FrameIndex, type PacketInfo } from "./frame-index.js";

const WITHOUT_DATA = { metadataOnly: true };
/** How often an index that is waiting for the network is shown as far as it goes. */
const PARTIAL_INDEX_MS = 200;

/** mediabunny leaves out the packets that lie beyond the end of an MP4, and finds none at the times when they show. */
async function lacksPackets(
  sink: mediabunny.EncodedPacketSink,
  packets: readonly PacketInfo[],
  tick: number,
): Promise<boolean> {
  // Only the last packets can show next to lost ones.
  for (const { time, duration } of packets.slice(-MAX_REORDER - 1)) {
    if (!(await sink.getPacket(time + duration + tick / 2, WITHOUT_DATA))) return true;
  }
  return packets.length === 0;
}

/** Reads the index of a track into `packets`, which grows as it goes. */
export async function readIndex(
  track: mediabunny.InputVideoTrack,
  packets: PacketInfo[],
  url: string,
  { signal, onPartial }: { signal: AbortSignal; onPartial(index: FrameIndex): void },
): Promise<FrameIndex> {
  const sink = new mediabunny.EncodedPacketSink(track);
  const tick = 1 / (await track.getTimeResolution());
  const end = (await track.getDurationFromMetadata()) ?? 0;
  let announced = 0;
  const timer = setInterval(() => {
    if (packets.length === announced) return;
    announced = packets.length;
    const index = partialIndex(packets, tick, end, maxFrames);
    if (index.frames.length > 0) onPartial(index);
  }, PARTIAL_INDEX_MS);
  signal.addEventListener("abort", () => clearInterval(timer));

  try {
    let packet = await sink.getFirstPacket(WITHOUT_DATA);
    while (packet) {
      if (packets.length === maxFrames) throw unreadable(url, `it has more than ${maxFrames} frames. Shorten it.`);
      packets.push({ time: packet.timestamp, duration: packet.duration, key: packet.type === "key" });
      packet = await sink.getNextPacket(packet, WITHOUT_DATA);
    }
  } finally {
    clearInterval(timer);
  }
  if (await lacksPackets(sink, packets, tick)) throw cutOff(url);
  const index = completeIndex(packets, tick);
  if (index.frames.length === 0) throw unreadable(url, "it has no frame that can be shown. Export it again.");
  return index;
}
