// Which frames of a video to keep, and which to decode next. A frame costs the packets from its key frame to it, unless
// the decoder is already on its way there. So forward is cheap, and backward is done a group at a time.
import { walkOutwards, worthwhile, type Travel } from "../sequence/travel.js";
import type { IndexedFrame } from "./container/shown-frames.js";

export interface Situation {
  travel: Travel;
  /** The frames that are listed so far. */
  frames: readonly IndexedFrame[];
  /** How many decoded frames there is room for. */
  capacity: number;
  isHeld(frame: number): boolean;
  /** The last frame of a run that the decoder can go on with. */
  cursor: IndexedFrame | undefined;
  /** Whether each frame is reached by a seek of its own. */
  seeking: boolean;
  /** Milliseconds that decoding one packet takes. */
  packetMs: number;
}

export interface WantedFrame {
  entry: IndexedFrame;
  /** Steps ahead of the playhead, or behind if negative. */
  offset: number;
}

export interface Run {
  keyPacket: number;
  /** In the order that they show. */
  frames: IndexedFrame[];
  flush: boolean;
  /** The work, in packets. */
  cost: number;
}

/** Frames kept ahead of the playhead for each one behind. Going back, a whole group must fit ahead before it is due. */
const BIAS = 6;
/** Making a bitmap of a frame takes as long as decoding this many packets. */
const BITMAP_COST = 3;
/** A run from the key frame is short up to this many packets. */
const SHORT_RUN = 32;

function isDescending({ frameOf, step, direction }: Travel): boolean {
  const next = frameOf(step + direction);
  return next >= 0 && next < frameOf(step);
}

function continuesTo({ cursor }: Situation, { frame, edit, keyPacket }: IndexedFrame): boolean {
  return cursor?.edit === edit && cursor.frame < frame && keyPacket <= cursor.packet + 1;
}

/** How many packets the decoder takes before it gives a frame. */
function packetsTo(situation: Situation, entry: IndexedFrame): number {
  const { cursor, seeking } = situation;
  if (seeking) return 1;
  return cursor && continuesTo(situation, entry) ? entry.frame - cursor.frame : entry.packet - entry.keyPacket + 1;
}

const roomAhead = (capacity: number): number => (capacity * BIAS) / (BIAS + 1);

/** The milliseconds of travel that each kept frame must last for, if decoding is to keep up. */
function msPerFrame({ travel, frames, capacity, seeking, packetMs }: Situation): number {
  const forward = packetMs * BITMAP_COST;
  const due = frames[travel.frameOf(travel.step)];
  if (!due || seeking || !isDescending(travel)) return forward;
  // Half the frames ahead must last for a whole run from the key frame.
  return Math.max(forward, (packetMs * (due.packet - due.keyPacket + 1)) / (roomAhead(capacity) / 2));
}

/** The frames to keep decoded, by frame number, nearest first. */
export function chooseFrames(situation: Situation): Map<number, WantedFrame> {
  const { travel, frames, capacity, isHeld } = situation;
  const cost = msPerFrame(situation);
  const wanted = new Map<number, WantedFrame>();
  walkOutwards(travel, BIAS, (frame, offset) => {
    const entry = frames[frame];
    if (entry && !wanted.has(frame) && (isHeld(frame) || worthwhile(travel, cost, offset))) {
      wanted.set(frame, { entry, offset });
    }
    return wanted.size >= Math.min(capacity, frames.length) ? "stop" : undefined;
  });
  return wanted;
}

/** At rest: the nearest missing frame. One behind is not worth a long run, which takes the decoder off its course. */
function targetAtRest(situation: Situation, wanted: readonly WantedFrame[]): WantedFrame | undefined {
  const missing = wanted.filter(({ entry }) => !situation.isHeld(entry.frame));
  return missing.find(
    (each) => each === wanted[0] || each.offset >= 0 || packetsTo(situation, each.entry) <= SHORT_RUN,
  );
}

/** In motion: the nearest missing frame that can be ready before the playhead passes it. */
function targetInMotion(situation: Situation, wanted: readonly WantedFrame[]): WantedFrame | undefined {
  const { travel, capacity, isHeld, packetMs } = situation;
  const ahead = wanted.filter(({ offset }) => offset >= 0);
  const inHand = ahead.findIndex(({ entry }) => !isHeld(entry.frame));
  // Waiting until half the room ahead is free lets one run fill all that.
  if (inHand > roomAhead(capacity) / 2) return undefined;
  const missing = ahead.filter(({ entry }) => !isHeld(entry.frame));
  const inTime = missing.find(({ entry, offset }) => {
    const ms = packetMs * (packetsTo(situation, entry) + BITMAP_COST);
    return offset >= Math.floor(travel.speed * ms);
  });
  // Where decoding cannot keep up, a late frame is still nearer than none.
  return inTime ?? (missing.length === ahead.length ? missing[0] : undefined);
}

/** Whether the decoder passes a frame on its way to the target, or just after it. */
function sharesRun(situation: Situation, target: WantedFrame, { entry, offset }: WantedFrame): boolean {
  if (situation.seeking) return entry === target.entry;
  // Two frames that are close on the timeline are far apart in the file where a loop wraps.
  const isAdjacent = Math.abs(entry.frame - target.entry.frame) <= Math.abs(offset - target.offset);
  const needsRestart = continuesTo(situation, target.entry) && !continuesTo(situation, entry);
  const isPassed = situation.travel.speed > 0 && offset < target.offset;
  const isSameGroup = entry.edit === target.entry.edit && entry.keyPacket === target.entry.keyPacket;
  return isSameGroup && isAdjacent && !needsRestart && !isPassed;
}

/** The missing frames to decode next, if any are worth it now. */
export function nextRun(situation: Situation, wanted: readonly WantedFrame[]): Run | undefined {
  const { travel, isHeld } = situation;
  const target = travel.speed > 0 ? targetInMotion(situation, wanted) : targetAtRest(situation, wanted);
  if (!target) return undefined;
  const frames = wanted
    .filter((each) => !isHeld(each.entry.frame) && sharesRun(situation, target, each))
    .map(({ entry }) => entry)
    .sort((a, b) => a.frame - b.frame);
  const packets = packetsTo(situation, frames.at(-1) ?? target.entry);
  return {
    keyPacket: target.entry.keyPacket,
    frames,
    // Going back, the next run starts from an earlier key frame anyway.
    flush: isDescending(travel) && target.entry.packet - target.entry.keyPacket <= SHORT_RUN && target.offset >= 0,
    cost: packets + BITMAP_COST * frames.length,
  };
}

/** Whether a run should give way to another. `pending` are the frames that it has yet to give. */
export function isObsolete(
  { travel, isHeld }: Situation,
  wanted: ReadonlyMap<number, WantedFrame>,
  pending: ReadonlySet<number>,
  hasGivenAny: boolean,
): boolean {
  const [nearest] = wanted.keys();
  const isWanted = [...pending].some((frame) => wanted.has(frame));
  if (travel.speed === 0) return !isWanted || (nearest !== undefined && !isHeld(nearest) && !pending.has(nearest));
  // A playhead that outruns the decoder would otherwise cancel every run, and see nothing.
  return !isWanted && hasGivenAny;
}
