import type { IndexedFrame } from "../container/shown-frames.js";
import type { Codec } from "./codec.js";
import type { PacketBuffer } from "./packet-buffer.js";
import type { Job } from "./reader.js";

export interface JobContext {
  codec: Codec;
  packets: PacketBuffer;
  isCancelled(): boolean;
  /** Resolves when the codec, the packets or the cancellation may have changed. */
  nextChange(): Promise<void>;
  deliver(frame: IndexedFrame, picture: VideoFrame): Promise<void>;
}

/** Packets and frames that may wait at once. A hardware decoder owns few frames, and stalls when all are out. */
const MAX_BACKLOG = 3;
/** A frame that is not out this many packets after its own, or with this many later frames out, needs a flush. */
const MAX_DELAY = 24;
const MAX_LATER_FRAMES = 6;

/** Gives the decoder one more packet, or flushes it. Returns false if it must first get on with what it has. */
function feed({ codec, packets }: JobContext, job: Job, lastPacket: number): boolean {
  if (codec.state() !== "running") return false;
  const backlog = codec.backlog();
  const beyond = codec.position() - lastPacket;
  const mustFlush = beyond > 0 && (job.flush || beyond > MAX_DELAY || backlog.frames > MAX_LATER_FRAMES);
  if (!mustFlush && backlog.packets > 0 && (beyond > 0 || backlog.packets >= MAX_BACKLOG)) return false;
  const packet = mustFlush ? "end" : packets.take(codec.position(), lastPacket);
  if (packet === "late") return false;
  if (packet === "end") codec.flush();
  else codec.feed(packet);
  return true;
}

/** Decodes a job's frames, going on from where the codec is if that leads to them. Throws if it cannot give them all. */
export async function runJob(job: Job, context: JobContext): Promise<void> {
  const { codec } = context;
  const pending = new Map(job.frames.map((frame) => [frame.time, frame]));
  const lastTime = Math.max(...pending.keys());
  const lastPacket = Math.max(...job.frames.map(({ packet }) => packet));
  let onCourse = job.frames.every((frame) => codec.reaches(frame, job.keyPacket));

  while (pending.size > 0 && !context.isCancelled()) {
    if (codec.failure()) throw codec.failure();
    onCourse ||= codec.restart(job.keyPacket);
    const output = onCourse ? codec.take(lastTime) : undefined;
    if (output) {
      const wanted = pending.get(output.time);
      pending.delete(output.time);
      try {
        // The decoder works on the next packet while this frame is converted.
        if (codec.position() <= lastPacket && codec.backlog().frames < MAX_BACKLOG) feed(context, job, lastPacket);
        if (wanted) await context.deliver(wanted, output.picture);
      } finally {
        output.picture.close();
      }
    } else if (onCourse && codec.state() === "idle") {
      throw new Error("the decoder left out a frame");
    } else if (!onCourse || !feed(context, job, lastPacket)) {
      await context.nextChange();
    }
  }
}
