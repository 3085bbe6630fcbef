import * as mediabunny from "mediabunny";
import { maxFrames } from "@scrollreel/atlas/internal";
import { cutOff, unreadable } from "../errors.js";
import { completeIndex, MAX_REORDER, partialIndex, type FrameIndex, type TrackTiming } from "./frame-index.js";

const WITHOUT_DATA = { metadataOnly: true };
/** How often an index that is waiting for the network is shown as far as it goes. */
const PARTIAL_INDEX_MS = 200;

const tooLong = (url: string): Error => unreadable(url, `it has more than ${maxFrames} frames. Shorten it.`);

/** mediabunny leaves out the packets that lie beyond the end of an MP4, and finds none at the times when they show. */
async function lacksPackets(sink: mediabunny.EncodedPacketSink, { packets, tick }: TrackTiming): Promise<boolean> {
  // Only the last packets can show next to lost ones.
  for (const { time, duration } of packets.slice(-MAX_REORDER - 1)) {
    if (!(await sink.getPacket(time + duration + tick / 2, WITHOUT_DATA))) return true;
  }
  return packets.length === 0;
}

/** Reads the index of a track and adds its packets to `timing` as it goes. */
export async function readIndex(
  track: mediabunny.InputVideoTrack,
  timing: TrackTiming,
  url: string,
  { signal, onPartial }: { signal: AbortSignal; onPartial(index: FrameIndex): void },
): Promise<FrameIndex> {
  const sink = new mediabunny.EncodedPacketSink(track);
  const { packets } = timing;
  const end = (await track.getDurationFromMetadata()) ?? 0;
  let announced = 0;
  const timer = setInterval(() => {
    if (packets.length === announced) return;
    announced = packets.length;
    const index = partialIndex(timing, end);
    if (index.frames.length > 0) onPartial(index);
  }, PARTIAL_INDEX_MS);
  signal.addEventListener("abort", () => clearInterval(timer));

  try {
    let packet = await sink.getFirstPacket(WITHOUT_DATA);
    while (packet) {
      if (packets.length === maxFrames) throw tooLong(url);
      const bytesSoFar = (packets.at(-1)?.bytesSoFar ?? 0) + packet.byteLength;
      packets.push({ time: packet.timestamp, duration: packet.duration, key: packet.type === "key", bytesSoFar });
      packet = await sink.getNextPacket(packet, WITHOUT_DATA);
    }
  } finally {
    clearInterval(timer);
  }
  if (await lacksPackets(sink, timing)) throw cutOff(url);
  const index = completeIndex(timing);
  if (index.frames.length > maxFrames) throw tooLong(url);
  if (index.frames.length === 0) throw unreadable(url, "it has no frame that can be shown. Export it again.");
  return index;
}
