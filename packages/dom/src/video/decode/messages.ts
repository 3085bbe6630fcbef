// What the page and the decoding side, which is usually a worker, tell each other.
import type { Orientation, Packet } from "../container/container.js";
import type { Job } from "./reader.js";

export interface Track {
  config: VideoDecoderConfig;
  orientation: Orientation;
}

export type ToDecoder =
  | { type: "job"; job: Job; track: Track }
  | { type: "cancel" }
  /** With no packet, the video ends before this place. */
  | { type: "packet"; place: number; packet?: Packet };

export type FromDecoder =
  /** Asks for the packets from `start` up to but not including `end`, in place of any that were asked for before. */
  | { type: "packets"; start: number; end: number }
  | { type: "frame"; frame: number; bitmap: ImageBitmap }
  | { type: "done"; error?: string };
