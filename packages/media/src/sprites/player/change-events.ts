import type { AtlasFrame } from "@scrollreel/atlas";
import { createEmitter, type Emitter } from "./events.js";
import type { FoundClip } from "./find-clip.js";
import type { PlayerEvents } from "./types.js";

export const playerEvents = ["frame", "clip", "sheet", "pass", "end", "play", "pause"] as const;

/** Listeners that keep undoing each other's changes are cut off after this many rounds. */
const MOST_ROUNDS = 100;

/** What a player shows at one moment. */
export interface Snapshot {
  clip: FoundClip;
  /** The position of `frame` in the clip. */
  index: number;
  frame: AtlasFrame;
  playing: boolean;
}

export interface ChangeEvents extends Emitter<PlayerEvents> {
  /** Draws and emits whatever differs from last time. */
  update(): void;
  /** Runs a change of several steps, and emits only where it ends up. */
  batch(change: () => void): void;
}

const showSameFrame = (a: Snapshot, b: Snapshot): boolean => a.clip === b.clip && a.index === b.index;

/** A player's events, which come from comparing what it shows with what it showed before. */
export function createChangeEvents(takeSnapshot: () => Snapshot, draw: () => void): ChangeEvents {
  const events = createEmitter<PlayerEvents>(playerEvents);
  let last = takeSnapshot();
  let openBatches = 0;
  let emitting = false;

  function emitChanges(before: Snapshot, after: Snapshot): void {
    const moved = !showSameFrame(before, after);
    if (moved) draw();
    if (after.clip !== before.clip) events.emit("clip", after.clip.name);
    if (after.frame.sheet !== before.frame.sheet) events.emit("sheet", after.frame.sheet);
    if (moved) events.emit("frame", after.index, after.frame);
    if (after.playing !== before.playing) events.emit(after.playing ? "play" : "pause");
  }

  function update(): void {
    // What a listener changes is emitted after the others have heard of this, so that all hear the same order.
    if (openBatches > 0 || emitting) return;
    emitting = true;
    try {
      for (let round = 0; round < MOST_ROUNDS; round++) {
        const before = last;
        last = takeSnapshot();
        if (showSameFrame(before, last) && before.playing === last.playing) break;
        emitChanges(before, last);
      }
    } finally {
      emitting = false;
    }
  }

  return {
    ...events,
    update,
    batch(change) {
      openBatches += 1;
      try {
        change();
      } finally {
        openBatches -= 1;
        update();
      }
    },
  };
}
