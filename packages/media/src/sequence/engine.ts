// The engine of image and video sequences. It opens a source when the canvas comes near, and closes it again.
import { isolate, listen } from "@scrollreel/dom/internal";
import type { FrameSource, SourceHost } from "./frame-source.js";
import type { SequenceSettings, SequenceStats } from "./options.js";
import { createSequencePlayhead } from "./sequence-playhead.js";
import { createSession, type Session } from "./session.js";
import { watchBox, type Box } from "./watch-box.js";

export interface SequenceControls {
  /** Asks again for whatever failed to load. This also happens when the browser comes back online. */
  retry(): void;
  getStats(): SequenceStats;
}

export interface Engine<Options> extends SequenceControls {
  /** Replaces all the options. What has not changed carries on. */
  update(options: Options): void;
  /** Aborts requests and frees every frame. The canvas keeps its picture. */
  dispose(): void;
}

/** A kind of source: images, or video. */
export interface Medium<Options> {
  /** Throws for bad options. */
  check(options: Options): void;
  /** Whether two sets of options name the same frames. */
  isSameSource(a: Options, b: Options): boolean;
  open(options: Options, host: SourceHost): Promise<FrameSource>;
}

/** The stats of a sequence that has no source open. */
export const idleStats = (): SequenceStats => ({ shown: -1, loaded: 0, failed: 0, total: 0, decodedBytes: 0 });

export function createEngine<Options extends SequenceSettings>(
  canvas: HTMLCanvasElement,
  medium: Medium<Options>,
  options: Options,
): Engine<Options> {
  let box: Box | undefined;
  /** Set from the moment that a source starts to open. */
  let life: AbortController | undefined;
  let session: Session | undefined;

  const playhead = createSequencePlayhead(canvas, {
    isReady: (frame) => session?.isReady(frame) ?? false,
    onMove: refresh,
    onEnd: () => isolate(() => options.onEnd?.()),
  });

  function refresh(): void {
    if (!box) return;
    if (!life && (box.near || options.loading === "eager")) open();
    session?.refresh(box);
  }

  function open(): void {
    life = new AbortController();
    const { signal } = life;
    const host: SourceHost = {
      travel: playhead.travel,
      signal,
      worker: options.worker !== false,
      changed() {
        if (!signal.aborted) refresh();
      },
      report(error) {
        const listener = options.onError ?? console.error;
        if (!signal.aborted) isolate(() => listener(error instanceof Error ? error : new Error(String(error))));
      },
    };
    function begin(source: FrameSource): void {
      if (signal.aborted) return;
      session = createSession({ canvas, source, host, playhead, options: () => options });
      refresh();
    }
    medium.open(options, host).then(begin).catch(host.report);
  }

  function close(): void {
    life?.abort();
    life = undefined;
    session = undefined;
    playhead.halt();
  }

  function retry(): void {
    if (session?.canDraw) session.source.retry();
    else close();
    // Later, because the cache lets go of a bad reel a moment after its last holder does.
    queueMicrotask(refresh);
  }

  function update(next: Options): void {
    medium.check(next);
    const before = options;
    options = next;
    canvas.style.objectFit = next.fit ?? "contain";
    if (!medium.isSameSource(before, next)) close();
    session?.update(before);
    refresh();
  }

  // Before anything is observed, so that bad options leave nothing behind.
  update(options);
  const stopListening = listen(window, "online", retry);
  const stopWatching = watchBox(canvas, (next) => {
    box = next;
    refresh();
  });

  return {
    retry,
    update,
    getStats: () => session?.stats() ?? idleStats(),
    dispose() {
      box = undefined;
      close();
      stopWatching();
      stopListening();
    },
  };
}
