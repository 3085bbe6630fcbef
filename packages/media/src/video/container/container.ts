// What the rest of the library knows of a container. Only the read-* and write-* files beside it load mediabunny.
import type { Size } from "../../sequence/display-size.js";
import type { FrameIndex } from "./frame-index.js";
import type { IndexedFrame } from "./shown-frames.js";

/** How stored pictures are turned upright: first rotated clockwise by degrees, then mirrored left to right. */
export interface Orientation {
  rotation: 0 | 90 | 180 | 270;
  flip: boolean;
}

/** One compressed picture. */
export interface Packet {
  key: boolean;
  /** When it shows, in seconds. */
  time: number;
  /** Whoever takes the packet owns this, and may transfer it. */
  data: ArrayBuffer;
}

/** When a `<video>` shows a frame, and for how long. */
export type Slot = Pick<IndexedFrame, "shownTime" | "duration">;

/** Some frames of a video, as a file of their own. */
export interface Excerpt {
  file: Blob;
  /** Undefined for a frame that it does not hold. */
  slotOf(frame: IndexedFrame): Slot | undefined;
}

/** The video track of a file. */
export interface Container {
  /** As it shows: upright, and in square pixels. */
  size: Size;
  orientation: Orientation;
  /** For messages. */
  codec: string;
  /** Absent where one WebCodecs decoder cannot give the picture: for an unknown codec, and for transparency. */
  config?: VideoDecoderConfig;
  /**
   * Lists the frames. An MP4 has a table of them. A WebM or a fragmented MP4 must be read to its end, so `onPartial`
   * is given what is known while that takes time.
   */
  readIndex(onPartial: (index: FrameIndex) => void): Promise<FrameIndex>;
  /** An excerpt in which a `<video>` finds this frame exactly. Undefined where the file itself will do, or must. */
  excerptFor(frame: IndexedFrame): Promise<Excerpt | undefined>;
  /** The last key packet up to this one that a decoder can start from. Not all that a container lists are such. */
  startFor(keyPacket: number): Promise<number>;
  /** Gives packets in the order to decode them, from the one at this place on. */
  packetsFrom(first: number): AsyncGenerator<Packet>;
}
