// This runs in the worker, and on the page where there is none.
import { createCodec, type Codec } from "./codec.js";
import type { FromDecoder, ToDecoder, DecoderTrack } from "./messages.js";
import { createPacketBuffer } from "./packet-buffer.js";
import type { Job } from "./reader.js";
import { runJob } from "./run-job.js";
import { createBitmapMaker, type ToBitmap } from "./to-bitmap.js";

export interface DecodingSide {
  receive(message: ToDecoder): void;
  close(): void;
}

/** Does the jobs of one video track, with one decoder for as long as the browser leaves it that. */
export function createDecodingSide(send: (message: FromDecoder) => void): DecodingSide {
  const packets = createPacketBuffer((start, end) => send({ type: "packets", start, end }));
  let codec: Codec | undefined;
  let toBitmap: ToBitmap | undefined;
  let cancelled = false;
  let wake: (() => void) | undefined;

  function workingCodec({ config }: DecoderTrack): Codec {
    if (codec && !codec.failure()) return codec;
    codec?.close();
    codec = createCodec(config, () => wake?.());
    return codec;
  }

  /** Adds each frame that it sends to `sent`, and leaves out those that are there already. */
  async function attempt(job: Job, track: DecoderTrack, sent: Set<number>): Promise<void> {
    toBitmap ??= createBitmapMaker(track.orientation);
    const convert = toBitmap;
    const frames = job.frames.filter(({ frame }) => !sent.has(frame));
    await runJob(
      { ...job, frames },
      {
        codec: workingCodec(track),
        packets,
        isCancelled: () => cancelled,
        nextChange: () =>
          new Promise((resolve) => {
            wake = resolve;
          }),
        async deliver({ frame }, picture) {
          send({ type: "frame", frame, bitmap: await convert(picture, job.size) });
          sent.add(frame);
        },
      },
    );
  }

  async function work(job: Job, track: DecoderTrack): Promise<void> {
    const sent = new Set<number>();
    cancelled = false;
    try {
      await attempt(job, track, sent).catch(() => {
        // The browser may have reclaimed the decoder in the middle of the job, so a new one gets a second try.
        codec?.close();
        return cancelled ? undefined : attempt(job, track, sent);
      });
      send({ type: "done" });
    } catch (error) {
      send({ type: "done", error: String(error) });
    }
  }

  return {
    receive(message) {
      if (message.type === "job") work(message.job, message.track);
      else if (message.type === "packets") packets.add(message);
      else cancelled = true;
      wake?.();
    },
    close() {
      cancelled = true;
      codec?.close();
      wake?.();
    },
  };
}
