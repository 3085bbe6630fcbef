import * as mediabunny from "mediabunny";
import type { Container, Excerpt, Packet } from "./container.js";
import type { IndexedFrame } from "./shown-frames.js";

/** Any steady rate will do. */
const FRAME_SECONDS = 1 / 25;

/** By their places: the packets that lead to a frame, and those after it up to the next key frame. */
async function packetsAround(container: Container, frame: IndexedFrame): Promise<Map<number, Packet>> {
  const start = await container.startFor(frame.keyPacket);
  const packets = new Map<number, Packet>();
  let place = start;
  for await (const packet of container.packetsFrom(start)) {
    if (packet.key && place > frame.packet) break;
    // What shows before the first key frame depends on frames that are left out.
    if (packet.time >= (packets.get(start) ?? packet).time) packets.set(place, packet);
    place++;
  }
  return packets;
}

/** Copies the packets around a frame into a plain MP4, with a steady rate and no edits. */
export async function writeExcerpt(
  container: Container,
  codec: mediabunny.VideoCodec,
  frame: IndexedFrame,
): Promise<Excerpt> {
  const { orientation, config } = container;
  const packets = await packetsAround(container, frame);
  const shown = [...packets].sort(([, a], [, b]) => a.time - b.time);
  const times = new Map(shown.map(([place], rank) => [place, rank * FRAME_SECONDS]));

  const target = new mediabunny.BufferTarget();
  const output = new mediabunny.Output({ target, format: new mediabunny.Mp4OutputFormat({ fastStart: "in-memory" }) });
  const source = new mediabunny.EncodedVideoPacketSource(codec);
  output.addVideoTrack(source, orientation);
  await output.start();
  for (const [place, { data }] of packets) {
    const time = times.get(place) ?? 0;
    // A browser that is offered later key frames starts from them, also where the group is open.
    const type = time === 0 ? "key" : "delta";
    const packet = new mediabunny.EncodedPacket(new Uint8Array(data), type, time, FRAME_SECONDS);
    await source.add(packet, { decoderConfig: config });
  }
  await output.finalize();

  return {
    file: new Blob([target.buffer ?? ""], { type: "video/mp4" }),
    slotOf({ packet }) {
      const shownTime = times.get(packet);
      return shownTime === undefined ? undefined : { shownTime, duration: FRAME_SECONDS };
    },
  };
}
