import type { PreparedClip } from "./clip-runner.js";
import type { PlayerSettings } from "./types.js";

/** The clips that wait their turn. */
export interface ClipQueue {
  isEmpty(): boolean;
  add(clip: PreparedClip): void;
  /** Removes the next clip, and gives it as it should play. */
  take(settings: PlayerSettings): PreparedClip | undefined;
  clear(): void;
}

export function createClipQueue(): ClipQueue {
  let waiting: PreparedClip[] = [];
  return {
    isEmpty: () => waiting.length === 0,
    add(clip) {
      waiting.push(clip);
    },
    take(settings) {
      const next = waiting.shift();
      if (!next || waiting.length === 0) return next;
      // With others behind it, an endless clip is one pass long, even if it is a still or motion is reduced.
      const loop = next.options?.loop ?? settings.loop ?? next.clip.repeat ?? true;
      return loop === true ? { ...next, options: { ...next.options, loop: false } } : next;
    },
    clear() {
      waiting = [];
    },
  };
}
