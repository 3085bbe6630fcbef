import { createInterface } from "node:readline";
import type { Job } from "../../job.js";
import { finishVideo, openVideo } from "./open.js";

/** One stored frame, not decoded. Times are in milliseconds. */
export interface Packet {
  /** When it shows. */
  time: number;
  /** When it is decoded. No later packet shows before this. */
  decodeTime: number;
  /** 0 if the file does not say. */
  duration: number;
}

/** Set on packets that an edit list leaves out. */
const discardFlag = 4;

/** ffmpeg writes a missing timestamp as the least 64-bit integer. */
const isTimestamp = Number.isSafeInteger;

/** Lists a video track's packets in the file's order. Nothing is decoded, so this is as fast as reading the file. */
export async function* listPackets(file: string, job: Job): AsyncGenerator<Packet> {
  const ffmpeg = openVideo(file, job, { output: ["-c", "copy", "-f", "framecrc"] });
  let tick = 0;
  try {
    for await (const line of createInterface({ input: ffmpeg.stdout })) {
      const timeBase = /^#tb 0: (\d+)\/(\d+)/.exec(line);
      if (timeBase) tick = (1000 * Number(timeBase[1])) / Number(timeBase[2]);
      const row = /^0, *(?<dts>\S+), *(?<pts>\S+), *(?<duration>\S+),/.exec(line)?.groups;
      const flags = Number(/F=(0x\w+)/.exec(line)?.[1] ?? 0);
      if (!row || flags & discardFlag) continue;
      const stamps = [Number(row.pts), Number(row.dts)].filter(isTimestamp);
      const [shown] = stamps;
      if (shown === undefined) continue;
      yield { time: shown * tick, decodeTime: Math.min(...stamps) * tick, duration: Number(row.duration) * tick };
    }
    await finishVideo(ffmpeg, file);
  } finally {
    await ffmpeg.stop();
  }
}
