import type { AtlasFrame } from "@scrollreel/core";
import { createEmitter, type Emitter } from "./events.js";
import type { FoundClip } from "./find-clip.js";
import type { PlayerEvents } from "./types.js";

export const playerEvents = ["frame", "clip", "sheet", "pass", "end", "play", "pause"] as const;

interface Now {
  clip: FoundClip;
  index: number;
  playing: boolean;
}

export interface Announcer extends Emitter<PlayerEvents> {
  /** Draws and announces whatever differs from last time. */
  update(): void;
  /** Runs a change of several steps, and announces only where it ends up. */
  batch(change: () => void): void;
}

export function createAnnouncer(read: () => Now, draw: (frame: AtlasFrame) => void): Announcer {
  const events = createEmitter<PlayerEvents>(playerEvents);
  let told: Now | undefined;
  let depth = 0;
  let announcing = false;

  function announce(before: Now | undefined, { clip, index, playing }: Now): void {
    const frame = clip.frames[index]!;
    const moved = clip !== before?.clip || index !== before.index;
    if (moved) draw(frame);
    if (!before) return;
    if (clip !== before.clip) events.emit("clip", clip.name);
    if (frame.sheet !== before.clip.frames[before.index]!.sheet) events.emit("sheet", frame.sheet);
    if (moved) events.emit("frame", index, frame);
    if (playing !== before.playing) events.emit(playing ? "play" : "pause");
  }

  function update(): void {
    // What a listener changes is announced after the others have heard of this, so that all hear the same order.
    if (depth || announcing) return;
    announcing = true;
    try {
      for (let round = 0; round < 100; round++) {
        const now = read();
        if (now.clip === told?.clip && now.index === told.index && now.playing === told.playing) break;
        announce(told, (told = now));
      }
    } finally {
      announcing = false;
    }
  }

  return {
    ...events,
    update,
    batch(change) {
      depth++;
      try {
        change();
      } finally {
        depth--;
        update();
      }
    },
  };
}
