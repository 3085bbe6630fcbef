import { warnOnce } from "@scrollreel/core/internal";
import { demandOf } from "./demand.js";
import type { Footage, FrameSource, SourceHost } from "./frame-source.js";
import { createNotifier } from "./notifier.js";
import type { SequenceSettings, SequenceStats } from "./options.js";
import { createPainter } from "./painter.js";
import { selectClip, type Selection } from "./select-clip.js";
import type { SequencePlayhead } from "./sequence-playhead.js";
import type { Box } from "./watch-box.js";

/** One source of frames, on show until its host's signal aborts. */
export interface Session {
  source: FrameSource;
  /** False where the canvas gave no context. Then no frame is loaded. */
  canDraw: boolean;
  /** Draws, plans the next work, and tells the listeners. */
  refresh(box: Box): void;
  /** Takes up options that have changed. */
  update(before: SequenceSettings): void;
  /** Whether the clock may go on while this frame is due. */
  isReady(frame: number): boolean;
  stats(): SequenceStats;
}

export interface SessionParts {
  canvas: HTMLCanvasElement;
  source: FrameSource;
  host: SourceHost;
  playhead: SequencePlayhead;
  /** Gives the latest options. */
  options(): SequenceSettings;
}

export function createSession({ canvas, source, host, playhead, options }: SessionParts): Session {
  const context = canvas.getContext("2d");
  const painter = context ? createPainter(context, source, host) : undefined;
  let notify = createNotifier(options);
  let footage: Footage | undefined;
  let selection: Selection | undefined;
  const shown = (): number => painter?.shown() ?? -1;

  if (process.env.NODE_ENV !== "production" && !context) {
    warnOnce("a sequence's canvas gave no 2D context, so only its poster shows. Use fewer canvases.");
  }

  function drive(rewind: boolean): void {
    const { progress, playing = true } = options();
    playhead.drive({ progress, playing: playing && painter !== undefined }, rewind);
  }

  /** Builds the timeline. With `rewind` it starts from the beginning. */
  function select(from: Footage, rewind: boolean): void {
    footage = from;
    selection = selectClip(from, options());
    source.select?.(selection.frames);
    playhead.setTimeline(selection.timeline);
    if (!rewind) return;
    notify = createNotifier(options);
    drive(true);
    if (selection.error) host.report(selection.error);
  }

  function tellListeners({ frames, timeline }: Selection): void {
    const size = source.sizeOf(timeline.frameOf(0));
    if (size) notify.metadata({ frames: frames.length, ...size, poster: footage?.poster });
    // A listener may have ended the session.
    if (!host.signal.aborted && shown() >= 0) notify.frame(shown());
    if (!host.signal.aborted) notify.loading(source.loadState());
  }

  return {
    source,
    canDraw: painter !== undefined,
    refresh(box) {
      const latest = source.footage();
      if (latest && latest !== footage) select(latest, footage === undefined);
      if (host.signal.aborted || selection?.frames.length === 0) return;
      if (painter) {
        const demand = demandOf(options(), box);
        if (selection) painter.paintNearest(demand.timed);
        source.plan(demand);
      }
      if (selection) tellListeners(selection);
    },
    update(before) {
      if (!footage) return;
      const changed = (name: keyof SequenceSettings): boolean => before[name] !== options()[name];
      if (changed("clip") || changed("fps") || changed("duration") || changed("loop")) select(footage, changed("clip"));
      if (changed("progress") || changed("playing")) drive(false);
    },
    isReady(frame) {
      const status = source.statusOf(frame);
      return status === "failed" || (status === "arrived" && shown() >= 0);
    },
    stats() {
      const { loaded, failed, total } = source.loadState();
      return { shown: shown(), loaded, failed, total, decodedBytes: source.decodedBytes() };
    },
  };
}
