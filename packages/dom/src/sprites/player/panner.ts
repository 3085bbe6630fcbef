import { createPlayback, createTimeline, type ProgressInput } from "@scrollreel/core";
import { fail, toSource } from "@scrollreel/core/internal";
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

const AXES = ["backgroundPositionX", "backgroundPositionY"] as const;

/** Moves an element's repeating background without end, from wherever its CSS puts it. */
export function createPanner(element: HTMLElement, { playing = true, manual, ...initial }: PannerOptions = {}): Panner {
  const timeline = createTimeline({ frames: 1, durations: 1000, repeat: Infinity });
  const playhead = createPlayhead(
    createPlayback(timeline, { clock: manual ? undefined : onScreenClock(element) }),
    timeline,
  );
  const { playback } = playhead;
  const events = createEmitter<PannerEvents>(["move", "play", "pause"]);
  const inline = AXES.map((axis) => element.style[axis]);
  const isPlaying = (): boolean => playback.store.getState().playing;
  let settings: PannerSettings = {};
  let origins: string[][] | undefined;
  let [x, y, time, sign, written, disposed] = [0, 0, 0, 1, "0,0", false];

  function moveTo(toX: number, toY: number): void {
    x = toX % (settings.tileWidth || Infinity);
    y = toY % (settings.tileHeight || Infinity);
    // Whole device pixels, or the picture would shimmer between sharp and blurred.
    const offsets = [x, y].map((offset) => Math.round(offset * devicePixelRatio) / devicePixelRatio);
    if (disposed || written === `${offsets}` || !element.isConnected) return;
    written = `${offsets}`;
    // Kept as CSS, one for each layer, so that a percentage still follows the element's size.
    origins ??= AXES.map((axis) => getComputedStyle(element)[axis].split(/,(?![^(]*\))/));
    AXES.forEach((axis, at) => {
      element.style[axis] = origins![at]!.map((origin) => `calc(${origin} + ${offsets[at]}px)`).join();
    });
    events.emit("move", x, y);
  }

  function follow(): void {
    const { speedX = 0, speedY = 0, progress } = settings;
    const seconds = (sign * (playback.time() - time)) / 1000;
    time = playback.time();
    if (progress === undefined) moveTo(x + speedX * seconds, y + speedY * seconds);
    else moveTo((speedX * time) / 1000, (speedY * time) / 1000);
  }

  function drive(asked = false): void {
    const { progress } = settings;
    if (disposed) return;
    if (progress === undefined && playing && (asked || manual)) {
      playhead.release();
      playback.play();
    } else playhead.drive(progress === undefined ? progress : toSource(progress), playing);
  }

  function set(changes: PannerSettings, first = false): void {
    const { progress, ...numbers } = { ...settings, ...changes };
    for (const [name, value = 0] of Object.entries(numbers))
      if (!Number.isFinite(value)) fail(`${name} is ${value}. Use a number of pixels.`);
    const redrive = first || progress !== undefined || settings.progress !== undefined;
    settings = { progress, ...numbers };
    if (redrive) drive();
  }

  const run = (on: boolean): void => drive((playing = on));
  playback.subscribe(follow);
  playback.store.subscribe((now, before) => {
    if (now.playing !== before.playing) events.emit(now.playing ? "play" : "pause");
  });
  set(initial, true);

  return {
    moveTo,
    set: (changes) => set(changes),
    on: events.on,
    tick: playback.tick,
    play: () => run(true),
    pause: () => run(false),
    toggle: () => run(!isPlaying()),
    reverse: (reversed) => void (sign = (typeof reversed === "boolean" ? reversed : sign > 0) ? -1 : 1),
    getState: () => ({ x, y, playing: isPlaying(), reversed: sign < 0 }),
    dispose() {
      disposed = true;
      events.clear();
      playhead.drive(undefined, false);
      AXES.forEach((axis, at) => (element.style[axis] = inline[at]!));
    },
  };
}
