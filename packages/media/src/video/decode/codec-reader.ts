import type { Container } from "../container/container.js";
import { connectDecoder } from "./connect-decoder.js";
import type { FromDecoder, DecoderTrack } from "./messages.js";
import { createPacketSender } from "./packet-sender.js";
import type { FrameListener, FrameReader } from "./reader.js";
import { untilAborted } from "./until-aborted.js";

interface RunningJob {
  onFrame: FrameListener;
  resolve(): void;
  reject(error: unknown): void;
}

/** Reads frames with WebCodecs. The page reads the packets, and the decoding side does the rest. */
export function createCodecReader(
  container: Container,
  track: DecoderTrack,
  worker: boolean,
  signal: AbortSignal,
): FrameReader {
  const send = connectDecoder(worker, signal, receive);
  let running: RunningJob | undefined;
  const sendPackets = createPacketSender(container, (batch) => send({ type: "packets", ...batch }), signal);

  function receive(message: FromDecoder): void {
    if (message.type === "packets") {
      sendPackets(message.start, message.end).catch((error) => running?.reject(error));
    } else if (message.type === "frame") {
      if (running && !signal.aborted) running.onFrame(message.frame, message.bitmap);
      else message.bitmap.close();
    } else if (message.error) {
      running?.reject(new Error(message.error));
    } else {
      running?.resolve();
    }
  }

  return async (job, onFrame, cancel) => {
    const keyPacket = await untilAborted(container.startFor(job.keyPacket), cancel);
    if (keyPacket === undefined || signal.aborted || cancel.aborted) return;
    const sendCancel = (): void => send({ type: "cancel" });
    cancel.addEventListener("abort", sendCancel);
    try {
      await new Promise<void>((resolve, reject) => {
        running = { onFrame, resolve, reject };
        send({ type: "job", job: { ...job, keyPacket }, track });
      });
    } finally {
      running = undefined;
      cancel.removeEventListener("abort", sendCancel);
    }
  };
}
