// What the engine and a source of frames, images or video, ask of each other.
import type { Clip } from "@scrollreel/atlas";
import type { Size } from "./display-size.js";
import type { Travel } from "./travel.js";

/** What there is to play. */
export interface Footage {
  /** An entry for every frame: its milliseconds, if the file gives them. */
  durations: readonly (number | undefined)[];
  clips: readonly Clip[];
  poster?: string;
}

/** A frame that is ready to show. */
export interface DecodedFrame {
  /** The canvas size that it is drawn at. */
  size: Size;
  /** Whether it hides all of the frame before, which then need not be cleared. Default: false. */
  opaque?: boolean;
  /** Draws it on a canvas of that size. */
  draw(context: CanvasRenderingContext2D): void;
}

/** What the page wants of a source at this moment. */
export interface Demand {
  /** The size to keep a frame at, given its own. */
  fitted(size: Size): Size;
  /** The most bytes of decoded frames to keep, given the size that they are kept at. */
  budget(size: Size): number;
  /** The most decoded frames to keep. */
  maxFrames: number;
  /** The most requests under way at once. */
  concurrency: number;
  /** Whether the clock picks the frame, and not a progress. */
  timed: boolean;
}

export interface LoadState {
  /** Files that have arrived, that have failed, and in all. */
  loaded: number;
  failed: number;
  total: number;
  /** How much of the download is over, from 0 to 1. */
  share: number;
}

export interface FrameSource {
  /** Undefined until it is known. It is a new object whenever it changes. */
  footage(): Footage | undefined;
  /** Names the frames that will play, so that no others need be loaded. */
  select?(frames: readonly number[]): void;
  /** Frees the frames that are no longer needed, and starts to load and decode those that are needed next. */
  plan(demand: Demand): void;
  /** A frame's own size in pixels, once that is known. */
  sizeOf(frame: number): Size | undefined;
  decoded(frame: number): DecodedFrame | undefined;
  /** Whether a frame's bytes are here, on their way, or given up. */
  statusOf(frame: number): "arrived" | "loading" | "failed";
  loadState(): LoadState;
  /** Bytes of decoded frames, with those promised to decodes under way. */
  decodedBytes(): number;
  /** Forgets failures, so that the next plan asks again. */
  retry(): void;
}

/** What a source gets from the engine. */
export interface SourceHost {
  travel: Travel;
  /** When it aborts, the source ends its requests and frees its frames. */
  signal: AbortSignal;
  /** Whether to try decoding in a worker. */
  worker: boolean;
  /** Tells that something arrived, was decoded or failed. The engine then draws and plans again. */
  changed(): void;
  report(error: unknown): void;
}
