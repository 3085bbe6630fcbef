import { createPlayback, createTimeline, type Clock } from "@scrollreel/core";
import { toSource, warnOnce } from "@scrollreel/core/internal";
import { isolate } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import { onScreenClock } from "../sprites/player/on-screen-clock.js";
import { createPlayhead } from "../sprites/player/playhead.js";
import { coarseToFine } from "./coarse-to-fine.js";
import { listFootage, loadFootage, type Download, type Footage, type Size } from "./footage.js";
import { checkOptions, type SequenceOptions, type SequenceStats } from "./options.js";
import { createProjector, type Project } from "./projector.js";
import { selectClip } from "./select-clip.js";
import { createSpeedometer } from "./speedometer.js";
import type { Stills } from "./stills.js";
import { watchBox } from "./watch-box.js";
import type { Travel } from "./window.js";

export interface SequenceControls {
  /** Asks again for whatever failed to load. This also happens when the browser comes back online. */
  retry(): void;
  getStats(): SequenceStats;
}

export interface Sequence extends SequenceControls {
  /** Replaces all the options. What has not changed carries on. */
  update(options: SequenceOptions): void;
  /** Aborts requests and frees every frame. The canvas keeps its picture. */
  dispose(): void;
}

type Listener = "onMetadata" | "onFrame" | "onLoadProgress" | "onLoad";
type Listeners = Required<Pick<SequenceOptions, Listener>>;

/** Plays or scrubs an image sequence on a canvas, which must get its size from CSS. */
export function createSequence(canvas: HTMLCanvasElement, options: SequenceOptions): Sequence {
  let timeline = createTimeline({ frames: 0 });
  let loading: AbortController | undefined;
  let footage: Footage | undefined;
  let project: Project | undefined;
  let stills: Stills | undefined;
  let files: readonly Download[] = [];
  let box: Size | undefined;
  let near = false;
  let shown = -1;
  let loaded = 0;
  let failed = 0;
  let count = 0;
  /** What listeners were last told. */
  let told: Partial<Record<Listener, unknown>> = {};

  const travel: Travel = {
    step: 0,
    cycle: 0,
    direction: 1,
    speed: 0,
    frameOf(step) {
      const endless = timeline.steps === Infinity;
      const within = step >= 0 && step < (endless ? timeline.cycle : timeline.steps);
      return within || (endless && options.progress == null) ? timeline.frameOf(step) : -1;
    },
  };
  // As with a video, time stands still while the frame that is due has yet to arrive.
  const clock: Clock = (wake) => {
    const ticker = onScreenClock(canvas)(wake);
    return {
      ...ticker,
      elapsed() {
        const ms = ticker.elapsed();
        const sheet = footage?.frames[travel.frameOf(travel.step)]?.sheet;
        return sheet?.failed || (sheet?.file && shown >= 0) ? ms : 0;
      },
    };
  };
  const playhead = createPlayhead(createPlayback(timeline, { clock }), timeline);
  const { playback } = playhead;
  const measure = createSpeedometer(travel, refresh);
  const report = (error: unknown): void => isolate(() => (options.onError ?? console.error)(error as Error));

  /** Calls a listener, unless `news` is what it was when last called. */
  function tell<Name extends Listener>(name: Name, news: unknown, ...args: Parameters<Listeners[Name]>): void {
    if (footage && told[name] !== (told[name] = news)) isolate(() => options[name]?.(...(args as [never])));
  }

  function refresh(): void {
    if (!loading && box && (near || options.loading === "eager")) void load((loading = new AbortController()).signal);
    if (!footage || !files.length) return;
    shown = project?.(options, files, box!, near) ?? -1;
    const { poster, frames } = footage;
    const [width, height] = frames[timeline.frameOf(0)]!.size ?? stills?.guess ?? [0, 0];
    const share = (loaded + failed) / files.length;
    if (width) tell("onMetadata", 1, { frames: count, width, height, poster });
    if (shown >= 0) tell("onFrame", shown, shown);
    tell("onLoadProgress", share, share);
    if (loaded === files.length) tell("onLoad", 1);
  }

  function recount(): void {
    loaded = failed = 0;
    for (const sheet of files) {
      if (sheet.file) loaded++;
      else if (sheet.failed) failed++;
    }
    refresh();
  }

  function drive(): void {
    const { progress, playing = true } = options;
    playhead.drive(progress == null ? undefined : toSource(progress), playing && !!project);
  }

  /** Builds the timeline. A fresh one starts from the beginning. */
  function arrange(fresh: boolean): void {
    const [frames, next] = selectClip(footage!, options, report);
    // The playhead passes through other frames on its way, and none of them should be fetched.
    files = [];
    playhead.setTimeline((timeline = next));
    travel.cycle = timeline.cycle;
    count = frames.length;
    if (fresh) {
      told = {};
      playback.stop();
      drive();
    }
    files = coarseToFine(frames.map(({ sheet }) => sheet));
    recount();
  }

  async function load(signal: AbortSignal): Promise<void> {
    try {
      const next = await (options.frames ? listFootage(options.frames) : loadFootage(options.src!, signal));
      const context = canvas.getContext("2d");
      if (signal.aborted) return;
      footage = next;
      if (context) {
        [project, stills] = createProjector(context, next.frames, travel, options.worker !== false, signal, (error) => {
          if (signal.aborted) return;
          if (error) report(error);
          recount();
        });
      } else if (process.env.NODE_ENV !== "production") {
        warnOnce("an image sequence's canvas gave no 2D context, so only its poster shows. Use fewer canvases.");
      }
      arrange(true);
    } catch (error) {
      if (!signal.aborted) report(error);
    }
  }

  function unload(): void {
    loading = footage = project = stills = void loading?.abort();
    files = [];
    shown = -1;
    loaded = failed = 0;
    measure(0);
    playhead.drive(undefined, false);
  }

  function retry(): void {
    for (const { sheet } of footage?.frames ?? []) if (sheet.failed) sheet.failed = sheet.asked = undefined;
    files = [...files];
    if (!project) unload();
    // Later, because the cache lets go of a bad reel a moment after its last holder does.
    queueMicrotask(recount);
  }

  // Before anything is observed, so that bad options leave nothing behind.
  update(options);
  const cleanups = [
    unload,
    watchBox(canvas, (...next) => {
      [box, near] = next;
      refresh();
    }),
    listen(window, "online", retry),
    playback.on("end", () => isolate(() => options.onEnd?.())),
    playback.store.subscribe(({ step }) => {
      const moved = step - travel.step;
      travel.step = step;
      if (!moved || !files.length) return;
      measure(moved);
      refresh();
    }),
  ];

  function update(next: SequenceOptions): void {
    checkOptions(next);
    const before = options;
    const changed = (...names: (keyof SequenceOptions)[]): boolean => names.some((name) => before[name] !== next[name]);
    options = next;
    canvas.style.objectFit = next.fit ?? "contain";
    if (changed("src") || (changed("frames") && `${before.frames}` !== `${next.frames}`)) unload();
    if (footage && changed("clip", "fps", "duration", "loop")) arrange(changed("clip"));
    if (footage && changed("progress", "playing")) drive();
    refresh();
  }

  return {
    retry,
    update,
    getStats: () => ({ shown, loaded, failed, total: files.length, decodedBytes: stills?.bytes ?? 0 }),
    dispose() {
      box = undefined;
      for (const cleanup of cleanups) cleanup();
    },
  };
}
