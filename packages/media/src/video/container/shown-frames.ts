// Which packets show as frames, in what order and for how long.
import { countUpTo } from "@scrollreel/core/internal";
import type { Edit } from "./edit-list.js";

/** What a container says of one packet. A file stores packets in the order to decode them. */
export interface PacketInfo {
  /** When it shows and for how long, in seconds, before any edit. */
  time: number;
  duration: number;
  key: boolean;
  /** The size of this packet and all before it. It cannot end earlier in the file than that. */
  bytesSoFar: number;
}

export interface IndexedFrame {
  /** Its place among the frames that show. */
  frame: number;
  /** Its place among the packets. */
  packet: number;
  /** The packet that decoding must start from to reach it. */
  keyPacket: number;
  /** The place of the edit that shows it. Another edit may show the same packet. */
  edit: number;
  /** Its packet's time, in seconds. */
  time: number;
  /** When a player shows it and for how long, in seconds. */
  shownTime: number;
  duration: number;
}

type StoredFrame = Pick<IndexedFrame, "packet" | "keyPacket" | "time" | "duration">;

/** The frames that can be decoded, by time. */
function storedFrames(packets: readonly PacketInfo[]): StoredFrame[] {
  const keys: { packet: number; time: number }[] = [];
  // Of two packets with one time, the first is a reference that never shows.
  const byTime = new Map<number, StoredFrame>();
  for (const [packet, { time, duration, key }] of packets.entries()) {
    if (key) keys.push({ packet, time });
    // In an open group, frames that follow a key frame but show before it depend on the group before.
    const start = keys.slice(-2).findLast((each) => each.time <= time);
    if (start) byTime.set(time, { packet, keyPacket: start.packet, time, duration });
  }
  const sorted = [...byTime.values()].sort((a, b) => a.time - b.time);
  return sorted.map((each, place) => {
    const next = sorted[place + 1];
    return next ? { ...each, duration: next.time - each.time } : each;
  });
}

/** As in ffmpeg, an edit has the frames that start within it. One that lies within a single frame has that frame. */
function framesWithin(frames: readonly StoredFrame[], times: readonly number[], { stored }: Edit): StoredFrame[] {
  const showing = Math.max(0, countUpTo(times, stored.start) - 1);
  const nearby = frames.slice(showing, countUpTo(times, stored.end));
  const within = nearby.filter(({ time }) => time >= stored.start && time < stored.end);
  return within.length > 0 ? within : nearby.slice(0, 1);
}

/** `usual` is the length of most frames, which one that the edit's end cuts short is left with. */
function secondsShown({ time, duration }: StoredFrame, { stored, shown, rate }: Edit, usual: number): number {
  if (rate === 0) return shown.end - shown.start;
  const left = stored.end - Math.max(time, stored.start);
  return Math.min(duration / rate, Math.max(left / rate, usual));
}

/** Stops soon after `limit` frames, because a few edits can repeat a long video very often. */
export function shownFrames(packets: readonly PacketInfo[], edits: readonly Edit[], limit: number): IndexedFrame[] {
  const stored = storedFrames(packets);
  const times = stored.map(({ time }) => time);
  const usual = stored.map(({ duration }) => duration).sort((a, b) => a - b)[Math.floor(stored.length / 2)] ?? 0;
  const frames: IndexedFrame[] = [];
  for (const [place, edit] of edits.entries()) {
    if (frames.length > limit) break;
    const within = framesWithin(stored, times, edit);
    const next = edits[place + 1];
    const pause = next ? next.shown.start - edit.shown.end : 0;
    for (const each of within) {
      const duration = secondsShown(each, edit, usual) + (each === within.at(-1) ? pause : 0);
      const elapsed = each.time > edit.stored.start ? (each.time - edit.stored.start) / edit.rate : 0;
      frames.push({ ...each, frame: frames.length, edit: place, duration, shownTime: edit.shown.start + elapsed });
    }
  }
  return frames;
}
