import type { Packet } from "../container/container.js";
import type { IndexedFrame } from "../container/shown-frames.js";

/**
 * One WebCodecs decoder, and how far it has come. A run starts at a key frame, takes packets in order, and ends with a
 * flush. Frames come out some packets later than they go in, and wait here until they are taken.
 */
export interface Codec {
  /** The place of the packet that it takes next. */
  position(): number;
  /** "idle" needs a key frame to start a run. */
  state(): "idle" | "running" | "flushing";
  /** Packets that it has not begun, and frames that wait to be taken. */
  backlog(): { packets: number; frames: number };
  /** Whether a frame that depends on this key frame is out, or will come out in this run. */
  reaches(frame: IndexedFrame, keyPacket: number): boolean;
  /** Closes the frames that are waiting. Once it is idle, it then starts a run at this key frame. */
  restart(keyPacket: number): boolean;
  feed(packet: Packet): void;
  flush(): void;
  /** Hands over a frame that shows no later than `time`, if one is waiting. */
  take(time: number): { picture: VideoFrame; time: number } | undefined;
  /** Why it stopped working, if it has. The browser may take an idle decoder away at any time. */
  failure(): unknown;
  close(): void;
}

/** TypeScript does not know `transfer` yet. It spares a copy, and a browser that lacks it ignores it. */
interface ChunkInit extends EncodedVideoChunkInit {
  transfer: ArrayBuffer[];
}

/** Some decoders drop frames with negative times, which a file may give to hidden ones. */
const TIME_SHIFT = 100_000;

const timestampOf = (time: number): number => Math.round((time + TIME_SHIFT) * 1e6);

/** `onChange` is called whenever there may be more to do. */
export function createCodec(config: VideoDecoderConfig, onChange: () => void): Codec {
  /** The times of the frames that are fed and not yet taken, by timestamp. */
  const underWay = new Map<number, number>();
  let outputs: VideoFrame[] = [];
  let state: ReturnType<Codec["state"]> = "idle";
  let run = { keyPacket: 0, keyTime: 0 };
  let position = 0;
  let error: unknown;

  const decoder = new VideoDecoder({
    output(frame) {
      outputs.push(frame);
      onChange();
    },
    error: fail,
  });
  decoder.addEventListener("dequeue", onChange);
  decoder.configure(config);

  function fail(cause: unknown): void {
    error ??= cause;
    onChange();
  }

  function dropOutputs(): void {
    for (const frame of outputs) frame.close();
    outputs = [];
    underWay.clear();
  }

  function flush(): void {
    if (state !== "running") return;
    state = "flushing";
    decoder.flush().then(() => {
      state = "idle";
      onChange();
    }, fail);
  }

  return {
    position: () => position,
    state: () => state,
    backlog: () => ({ packets: decoder.decodeQueueSize, frames: outputs.length }),
    reaches({ time, packet }, keyPacket) {
      if (underWay.has(timestampOf(time))) return true;
      return state === "running" && run.keyPacket <= keyPacket && keyPacket <= position && position <= packet;
    },
    restart(keyPacket) {
      flush();
      dropOutputs();
      if (state !== "idle") return false;
      state = "running";
      position = keyPacket;
      run = { keyPacket, keyTime: -Infinity };
      return true;
    },
    feed({ key, time, data }) {
      if (position === run.keyPacket) run.keyTime = time;
      position++;
      // What shows before the run's key frame depends on frames that the decoder has not seen.
      if (time < run.keyTime) return;
      const timestamp = timestampOf(time);
      underWay.set(timestamp, time);
      const chunk: ChunkInit = { type: key ? "key" : "delta", timestamp, data, transfer: [data] };
      decoder.decode(new EncodedVideoChunk(chunk));
    },
    flush,
    take(latest) {
      const picture = outputs.find(({ timestamp }) => timestamp <= timestampOf(latest));
      if (!picture) return undefined;
      outputs = outputs.filter((frame) => frame !== picture);
      const time = underWay.get(picture.timestamp) ?? NaN;
      underWay.delete(picture.timestamp);
      return { picture, time };
    },
    failure: () => error ?? (decoder.state === "closed" ? new Error("the decoder was closed") : undefined),
    close() {
      dropOutputs();
      if (decoder.state !== "closed") decoder.close();
    },
  };
}
