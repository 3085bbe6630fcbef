import type { Size } from "../../sequence/display-size.js";
import type { IndexedFrame } from "../container/shown-frames.js";

/** Frames that one run of the decoder gives. */
export interface Job {
  /** The packet to start from, unless the decoder is already on its way from there. */
  keyPacket: number;
  /** In the order that they show. */
  frames: readonly IndexedFrame[];
  /** The size to keep them at, upright. */
  size: Size;
  /** Whether to end the run with the last frame. That gives it sooner, but the next job must start from a key frame. */
  flush: boolean;
}

/** Takes over a bitmap, and must close it in the end. */
export type FrameListener = (frame: number, bitmap: ImageBitmap) => void;

/** Does one job at a time. When `cancel` aborts, it ends as soon as it can, and resolves. */
export type FrameReader = (job: Job, onFrame: FrameListener, cancel: AbortSignal) => Promise<void>;
