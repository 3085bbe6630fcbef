import type { Container, Packet } from "../container/container.js";
import type { PacketBatch } from "./messages.js";

/** Sends the packets from `start` up to but not including `end`, and gives up on those that were asked for before. */
export type PacketSender = (start: number, end: number) => Promise<void>;

/** Packets that are at hand go in one batch, because each message costs the main thread time. */
export function createPacketSender(
  container: Pick<Container, "packetsFrom">,
  send: (batch: PacketBatch) => void,
  signal: AbortSignal,
): PacketSender {
  /** Where the last request ended, since the next mostly starts there. */
  let resting: { place: number; source: AsyncGenerator<Packet> } | undefined;
  let latestRequest = 0;

  return async (start, end) => {
    latestRequest++;
    const request = latestRequest;
    const isGivenUp = (): boolean => request !== latestRequest || signal.aborted;
    const source = resting?.place === start ? resting.source : container.packetsFrom(start);
    resting = undefined;
    let batch: PacketBatch = { start, packets: [], isLast: false };
    let timer: ReturnType<typeof setTimeout> | undefined;

    function flush(): void {
      clearTimeout(timer);
      timer = undefined;
      if (!isGivenUp()) send(batch);
      batch = { start: batch.start + batch.packets.length, packets: [], isLast: false };
    }

    for (let place = start; place < end && !batch.isLast; place++) {
      const next = await source.next();
      if (isGivenUp()) return;
      if (next.done) batch.isLast = true;
      else batch.packets.push(next.value);
      // It only fires if the next packet has to wait for the network.
      timer ??= setTimeout(flush);
    }
    resting = { place: end, source };
    flush();
  };
}
