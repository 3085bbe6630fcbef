import { isolate } from "@scrollreel/dom/internal";
import type { LoadState } from "./frame-source.js";
import type { SequenceMetadata, SequenceSettings } from "./options.js";

/** Calls a sequence's listeners, each only with news. Use a new one for each source and clip. */
export interface Notifier {
  metadata(metadata: SequenceMetadata): void;
  frame(frame: number): void;
  loading(state: LoadState): void;
}

/** `listeners` gives the latest options. Each value is noted before its call, since a listener may cause another. */
export function createNotifier(listeners: () => SequenceSettings): Notifier {
  let lastCount: number | undefined;
  let lastFrame: number | undefined;
  let lastShare: number | undefined;
  let complete = false;

  return {
    metadata(metadata) {
      if (metadata.frames === lastCount) return;
      lastCount = metadata.frames;
      isolate(() => listeners().onMetadata?.(metadata));
    },
    frame(frame) {
      if (frame === lastFrame) return;
      lastFrame = frame;
      isolate(() => listeners().onFrame?.(frame));
    },
    loading({ share, loaded, total }) {
      if (share !== lastShare) {
        lastShare = share;
        isolate(() => listeners().onLoadProgress?.(share));
      }
      if (loaded === total && !complete) {
        complete = true;
        isolate(() => listeners().onLoad?.());
      }
    },
  };
}
