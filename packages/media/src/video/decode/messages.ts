// What the page and the decoding side, which is usually a worker, tell each other.
import type { Orientation, Packet } from "../container/container.js";
import type { Job } from "./reader.js";

export interface DecoderTrack {
  config: VideoDecoderConfig;
  orientation: Orientation;
}

/** Packets that follow each other in the file. */
export interface PacketBatch {
  /** The place of the first. */
  start: number;
  packets: Packet[];
  /** Whether the video ends after them. */
  isLast: boolean;
}

export type ToDecoder =
  | { type: "job"; job: Job; track: DecoderTrack }
  | { type: "cancel" }
  | ({ type: "packets" } & PacketBatch);

export type FromDecoder =
  /** Asks for the packets from `start` up to but not including `end`, in place of any that were asked for before. */
  | { type: "packets"; start: number; end: number }
  | { type: "frame"; frame: number; bitmap: ImageBitmap }
  | { type: "done"; error?: string };
