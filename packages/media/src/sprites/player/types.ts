import type { Atlas, AtlasFrame } from "@scrollreel/atlas";
import type { Easing, ProgressInput, Source } from "@scrollreel/core";
import type { Emitter } from "./events.js";
import type { Timing } from "./timing.js";

/** A clip that the atlas does not have. */
export interface CustomClip {
  name?: string;
  /** Frames of the atlas, by index or by name, in play order. */
  frames: readonly (number | string)[];
  /** Milliseconds for each entry of `frames`. Default: the frames' own. */
  durations?: readonly number[];
}

/** The name of a clip or of a single frame, or a clip of your own. */
export type ClipInput = string | CustomClip;

/** How a clip plays. By default as its file says, else at 24 frames a second, for ever. */
export interface ClipOptions extends Timing {
  /** Plays there and back. Each leg is a pass, and `loop: false` is one round trip. Default: the clip's own. */
  yoyo?: boolean;
  /** Plays the frames in the opposite order. Default: false. */
  reverse?: boolean;
  /** Eases each pass, under the clock or under `progress`. Default: "linear". */
  easing?: Easing;
  /** Milliseconds to wait before each pass, or each round trip. Default: 0. */
  delay?: number;
}

/** What can change while a player lives. */
export interface PlayerSettings extends ClipOptions {
  /** Default: every frame of the atlas. */
  clip?: ClipInput;
  /** Drives the frame in place of the clock. */
  progress?: ProgressInput;
  /** Holds one frame of the clip, by position or by name, in place of the clock. `progress` wins over it. */
  frame?: number | string;
  /** Whether the clock runs. Default: true. */
  playing?: boolean;
  /** Speed, as a multiple. Default: 1. */
  rate?: number;
}

export interface PlayerOptions<Loaded extends Atlas = Atlas> extends PlayerSettings {
  renderer?: Renderer<Loaded>;
  /** Time passes only through `tick`. Default: false. */
  manual?: boolean;
}

/** Shows frames somewhere. */
export interface Renderer<Loaded extends Atlas = Atlas> {
  /** Called with the first frame, and whenever it changes. */
  render(frame: AtlasFrame, atlas: Loaded): void;
  /** The clock sleeps while this is off screen. */
  readonly element?: Element;
  dispose?(): void;
}

export interface PlayerEvents {
  /** Another frame shows. `index` is its position in the clip. */
  frame(index: number, frame: AtlasFrame): void;
  /** A clip began. */
  clip(name: string | undefined): void;
  /** The frame on show comes from another sheet than the one before. */
  sheet(index: number): void;
  /** A pass ended. The first is 0. */
  pass(index: number): void;
  /** A clip's last pass ended. */
  end(name: string | undefined): void;
  play(): void;
  pause(): void;
}

export interface PlayerState {
  /** The position, within the clip, of the frame on show. */
  frame: number;
  frameCount: number;
  clip: string | undefined;
  playing: boolean;
  reversed: boolean;
  ended: boolean;
}

export interface PlayerControls {
  /** Resumes, or starts again after the end. Given a clip, starts that one and empties the queue. */
  play(clip?: ClipInput, options?: ClipOptions): void;
  /** Plays a clip after those already due. An endless clip gives way at the end of its pass or round trip. */
  queue(clip: ClipInput, options?: ClipOptions): void;
  pause(): void;
  toggle(): void;
  /** Pauses on the first frame, facing forward, and drops the queue and any waits. */
  stop(): void;
  /** Sets the direction of play. Default: the opposite of the current one. */
  reverse(reversed?: boolean): void;
  /** Jumps to a frame, by position in the clip or by name. */
  goTo(frame: number | string): void;
  /** Jumps a number of frames forward or back. */
  stepBy(steps: number): void;
  /** Jumps to a progress from 0 to 1. */
  seek(progress: number): void;
  /** Plays straight to a frame and pauses. Resolves to true on arrival, and to false if interrupted. */
  playTo(frame: number | string): Promise<boolean>;
  /** Resolves to true after milliseconds of the player's clock, and to false if it is stopped or disposed first. */
  wait(ms: number): Promise<boolean>;
  /** Lets milliseconds pass. */
  tick(ms: number): void;
  on: Emitter<PlayerEvents>["on"];
}

export interface Player extends PlayerControls {
  getState(): PlayerState;
  /** How far the clip has come, to drive something else. */
  readonly progress: Source;
  /** Changes the settings given and keeps the rest. Only another `clip` restarts. */
  set(settings: PlayerSettings): void;
  /** Draws the current frame again. */
  render(): void;
  /** Stops for good, drops every listener and disposes of the renderer. */
  dispose(): void;
}
