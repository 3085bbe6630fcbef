import { supportsVideoDecoder } from "@scrollreel/dom/internal";
import type { Container } from "../container/container.js";
import { undecodable } from "../errors.js";
import type { RemoteFile } from "../file/remote-file.js";
import { createCodecReader } from "./codec-reader.js";
import { createElementReader } from "./element-reader.js";
import type { DecoderTrack } from "./messages.js";
import type { FrameReader } from "./reader.js";
import { untilAborted } from "./until-aborted.js";

/** Reads a video's frames with WebCodecs, or by seeking a `<video>` where that is missing or fails. */
export interface Readers {
  /** A job that fails with WebCodecs resolves, and later ones seek. One that fails in seeking rejects. */
  read: FrameReader;
  /** Whether frames come from seeking, where the browser finds the way from the key frame. */
  isSeeking(): boolean;
  /** Frees the decoder, of which a device has few. The next job gets another. */
  release(): void;
}

async function decodableTrack({ config, orientation }: Container): Promise<DecoderTrack | undefined> {
  if (!config || !supportsVideoDecoder()) return undefined;
  const support = await VideoDecoder.isConfigSupported(config).catch(() => undefined);
  return support?.supported ? { config, orientation } : undefined;
}

export async function chooseReader(
  file: RemoteFile,
  container: Container,
  worker: boolean,
  signal: AbortSignal,
): Promise<Readers> {
  let track = await decodableTrack(container);
  let current: { read: FrameReader; life: AbortController } | undefined;

  function start(): NonNullable<typeof current> {
    const life = new AbortController();
    const read = track
      ? createCodecReader(container, track, worker, life.signal)
      : createElementReader(file, container, life.signal);
    return { read, life };
  }

  function release(): void {
    current?.life.abort();
    current = undefined;
  }

  signal.addEventListener("abort", release);
  return {
    release,
    isSeeking: () => track === undefined,
    async read(job, onFrame, cancel) {
      current ??= start();
      try {
        await untilAborted(current.read(job, onFrame, cancel), current.life.signal);
      } catch (cause) {
        release();
        if (!track) throw undecodable(file.url, container.codec, cause);
        track = undefined;
      }
    },
  };
}
