import type { Clock } from "#core/playback/clock.js";
import type { Playback } from "#core/playback/playback.js";
import { toSource } from "#core/source.js";
import { createTimeline } from "#core/timeline/timeline.js";
import { isolate } from "../frame-loop.js";
import { listen } from "../listen.js";
import { onScreenClock } from "../player/on-screen-clock.js";
import { createPlayhead } from "../player/playhead.js";
import { frameDurations, passCount } from "../player/timing.js";
import { holdWorker } from "./decoder.js";
import { loadFootage, type Footage } from "./footage.js";
import { checkOptions, sameSource, type SequenceOptions } from "./options.js";
import { createProjector, type Projector, type SequenceStats } from "./projector.js";
import { createSpeedometer } from "./speedometer.js";
import { watchBox } from "./watch-box.js";
import type { Travel } from "./window.js";

export interface SequenceControls {
  /** Plays, pauses and seeks. It has no frames until the source has loaded. */
  readonly playback: Playback;
  /** Asks again for whatever failed to load. This also happens when the browser comes back online. */
  retry(): void;
  stats(): SequenceStats;
}

export interface Sequence extends SequenceControls {
  /** Replaces all the options. What has not changed carries on. */
  update(options: SequenceOptions): void;
  /** Aborts requests and frees every frame. The canvas keeps its picture. */
  destroy(): void;
}

const DEFAULT_FPS = 30;

/** Plays or scrubs an image sequence on a canvas, which must get its size from CSS. */
export function createSequence(canvas: HTMLCanvasElement, options: SequenceOptions): Sequence {
  checkOptions(options);
  let timeline = createTimeline({ frames: 0 });
  let loading: AbortController | undefined;
  let footage: Footage | undefined;
  let projector: Projector | undefined;
  let step = 0;
  let destroyed = false;

  // As with a video, time stands still while the frame that is due has yet to arrive.
  const clock: Clock = (wake) => {
    const ticker = onScreenClock(canvas)(wake);
    return { ...ticker, elapsed: () => ticker.elapsed() * +!projector?.awaits(timeline.frameOf(step)) };
  };
  const playhead = createPlayhead(timeline, { clock });
  const { playback } = playhead;
  const meter = createSpeedometer(refresh);
  const box = watchBox(canvas, refresh);
  const report = (error: Error): void => isolate(() => (options.onError ?? console.error)(error));
  const problem = (message: string): void => report(new Error(`scrollreel: ${message}`));
  let context: CanvasRenderingContext2D | null = null;

  function travel(): Travel {
    const { steps, cycle } = timeline;
    const endless = steps === Infinity;
    const loops = endless && options.progress == null;
    const last = loops || !endless ? steps - 1 : cycle - 1;
    return { ...meter, step, cycle, first: loops ? -Infinity : 0, last };
  }

  function drive(): void {
    const { progress, playing = true } = options;
    playhead.drive(progress == null ? undefined : toSource(progress), playing && !!context && timeline.steps > 0);
  }

  /** Builds the timeline. A fresh one starts from the beginning. */
  function arrange(fresh: boolean): void {
    if (!footage) return;
    const { clips, pictures } = footage;
    const clip = clips.find(({ name }) => name === options.clip);
    const lost = options.clip != null && !clip;
    const frames = lost ? [] : (clip?.frames ?? pictures.map((_, frame) => frame));
    const own = frames.map((frame) => pictures[frame]!.duration);
    const durations = frameDurations(own, options, DEFAULT_FPS);
    const repeat = passCount(options.loop ?? clip?.repeat ?? true);
    // The playhead passes through other frames on its way, and none of them should be fetched.
    const current = projector!;
    projector = undefined;
    playhead.setTimeline((timeline = createTimeline({ frames, durations, repeat, direction: clip?.direction })));
    if (fresh) {
      current.select(frames);
      playback.stop();
      drive();
      meter.direction = 1;
    }
    projector = current;
    if (lost && fresh) problem(`no clip is named "${options.clip}". Use one of [${clips.map(({ name }) => name)}].`);
  }

  async function load({ signal }: AbortController): Promise<void> {
    try {
      const loaded = await loadFootage(options.frames ?? options.src!, signal);
      if (signal.aborted) return;
      context = canvas.getContext("2d");
      const frameOf = (at: number): number => timeline.frameOf(at);
      projector = createProjector((footage = loaded), {
        context,
        box,
        travel,
        frameOf,
        report,
        options: () => options,
      });
      arrange(true);
      if (!context) problem("the canvas has no 2D context, so no frame can be drawn. Use fewer or smaller canvases.");
      refresh();
    } catch (error) {
      if (!signal.aborted) report(error as Error);
    }
  }

  function unload(): void {
    loading = void loading?.abort();
    footage = projector = void projector?.destroy();
    playhead.drive(undefined, false);
  }

  function refresh(): void {
    if (projector) projector.refresh();
    else if (!loading && !destroyed && box.known && (box.near || options.loading === "eager")) {
      void load((loading = new AbortController()));
    }
  }

  function retry(): void {
    if (projector) return projector.retry();
    unload();
    // The cache lets go of a bad file a moment after its last holder does.
    queueMicrotask(refresh);
  }

  const cleanups = [
    unload,
    box.stop,
    meter.stop,
    holdWorker(),
    listen(window, "online", retry),
    listen(canvas, "contextrestored", retry),
    playback.on("end", () => isolate(() => options.onEnd?.())),
    playback.store.subscribe((state) => {
      const moved = state.step - step;
      step = state.step;
      if (!moved || !projector) return;
      meter.moved(moved);
      refresh();
    }),
  ];

  function update(next: SequenceOptions): void {
    if (destroyed) return;
    checkOptions(next);
    const before = options;
    const changed = (...names: (keyof SequenceOptions)[]): boolean =>
      names.some((name) => !Object.is(before[name], next[name]));
    options = next;
    canvas.style.objectFit = next.fit ?? "contain";
    if (!sameSource(before, next)) unload();
    if (changed("clip", "fps", "duration", "loop")) arrange(changed("clip"));
    if (footage && changed("progress", "playing")) drive();
    refresh();
  }

  update(options);
  return {
    playback,
    retry,
    update,
    stats: () => projector?.stats() ?? { shown: -1, loaded: 0, failed: 0, total: 0, decodedBytes: 0 },
    destroy() {
      destroyed = true;
      for (const cleanup of cleanups.splice(0)) cleanup();
    },
  };
}
