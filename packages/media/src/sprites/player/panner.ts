import { createPlayback, createTimeline, type ProgressInput } from "@scrollreel/core";
import { fail, toSource } from "@scrollreel/core/internal";
import { createBackgroundShift } from "./background-shift.js";
import { createEmitter, type Emitter } from "./events.js";
import { onScreenClock } from "./on-screen-clock.js";
import { createPlayhead } from "./playhead.js";

export interface PannerSettings {
  /** Pixels a second, to the right. Under `progress`, pixels from 0 to 1. Default: 0. */
  speedX?: number;
  /** The same, downwards. Default: 0. */
  speedY?: number;
  /** The width in pixels at which the background repeats, which keeps the offset small. Default: no wrapping. */
  tileWidth?: number;
  tileHeight?: number;
  /** Drives the offset in place of the clock. */
  progress?: ProgressInput;
}

export interface PannerOptions extends PannerSettings {
  /** Whether it starts by itself. Default: true. */
  playing?: boolean;
  /** Time passes only through `tick`. Default: false. */
  manual?: boolean;
}

export interface PannerEvents {
  /** The background moved, to this offset in pixels. */
  move(x: number, y: number): void;
  play(): void;
  pause(): void;
}

export interface Panner {
  play(): void;
  pause(): void;
  toggle(): void;
  /** Sets the direction of travel. Default: the opposite of the current one. */
  reverse(reversed?: boolean): void;
  /** Jumps to an offset in pixels from where the background began. */
  moveTo(x: number, y: number): void;
  tick(ms: number): void;
  set(settings: PannerSettings): void;
  getState(): { x: number; y: number; playing: boolean; reversed: boolean };
  on: Emitter<PannerEvents>["on"];
  /** Stops for good, and puts the background back. */
  dispose(): void;
}

/** Progress from 0 to 1 counts as one second, so speeds mean the same under both. */
const SECOND_MS = 1000;

function checkLengths({ progress: _progress, ...lengths }: PannerSettings): void {
  for (const [name, value = 0] of Object.entries(lengths)) {
    if (!Number.isFinite(value)) fail(`${name} is ${value}. Use a number of pixels.`);
  }
}

const wrap = (offset: number, tileSize: number | undefined): number => (tileSize ? offset % tileSize : offset);

/** Moves an element's repeating background without end, from wherever its CSS puts it. */
export function createPanner(element: HTMLElement, options: PannerOptions = {}): Panner {
  const { playing: autoplay = true, manual, ...initial } = options;
  checkLengths(initial);
  const timeline = createTimeline({ frames: 1, durations: SECOND_MS, repeat: Infinity });
  const playback = createPlayback(timeline, { clock: manual ? undefined : onScreenClock(element) });
  const playhead = createPlayhead(playback, timeline);
  const background = createBackgroundShift(element);
  const events = createEmitter<PannerEvents>(["move", "play", "pause"]);
  const isPlaying = (): boolean => playback.store.getState().playing;
  let settings: PannerSettings = initial;
  let offset = { x: 0, y: 0 };
  let lastTime = 0;
  let shouldPlay = autoplay;
  let reversed = false;
  let disposed = false;

  function moveTo(x: number, y: number): void {
    offset = { x: wrap(x, settings.tileWidth), y: wrap(y, settings.tileHeight) };
    if (disposed) return;
    const moved = background.set(offset.x, offset.y);
    if (moved) events.emit("move", offset.x, offset.y);
  }

  function followTime(): void {
    const { speedX = 0, speedY = 0, progress } = settings;
    const time = playback.time();
    const seconds = (reversed ? lastTime - time : time - lastTime) / SECOND_MS;
    lastTime = time;
    if (progress === undefined) moveTo(offset.x + speedX * seconds, offset.y + speedY * seconds);
    else moveTo((speedX * time) / SECOND_MS, (speedY * time) / SECOND_MS);
  }

  /** Only a panner that starts by itself rests under reduced motion. One that is told to play does. */
  function drive(cause: "settings" | "command"): void {
    if (disposed) return;
    if (settings.progress !== undefined) {
      playhead.drive(toSource(settings.progress));
    } else if (shouldPlay && (cause === "command" || manual)) {
      playhead.release();
      playback.play();
    } else {
      playhead.drive(undefined, shouldPlay);
    }
  }

  function setPlaying(playing: boolean): void {
    shouldPlay = playing;
    drive("command");
  }

  playback.subscribe(followTime);
  playback.store.subscribe((now, before) => {
    if (now.playing !== before.playing) events.emit(now.playing ? "play" : "pause");
  });
  drive("settings");

  return {
    moveTo,
    on: events.on,
    tick: playback.tick,
    play: () => setPlaying(true),
    pause: () => setPlaying(false),
    toggle: () => setPlaying(!isPlaying()),
    reverse(next) {
      reversed = typeof next === "boolean" ? next : !reversed;
    },
    set(changes) {
      checkLengths(changes);
      const hadProgress = settings.progress !== undefined;
      settings = { ...settings, ...changes };
      if (hadProgress || settings.progress !== undefined) drive("settings");
    },
    getState: () => ({ ...offset, playing: isPlaying(), reversed }),
    dispose() {
      disposed = true;
      events.clear();
      playhead.drive(undefined, false);
      background.restore();
    },
  };
}
