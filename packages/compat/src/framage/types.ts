import type { ImgHTMLAttributes } from "react";

/** A rectangle of the image, in its own pixels. */
export interface FramageView {
  width: number;
  height: number;
  /** Default: 0. */
  left?: number;
  top?: number;
}

export interface FramageAnimation {
  /** A number of frames, or the multiples of `step` to show, in order. */
  frames: number | readonly number[];
  /** Pixels from one cell to the next. */
  step: number;
  orientation: "horizontal" | "vertical";
  /** Frames a second. 0 or less holds the frame. */
  fps: number;
  /** The frame to start on. Default: 0. */
  initial?: number;
  /** Default: false. */
  loop?: boolean;
  /** Renders nothing after the end. `loop` wins over it. Default: false. */
  destroy?: boolean;
  /** A change restarts the animation. */
  key?: unknown;
  onStart?(): void;
  onEnd?(): void;
  onChange?(frame: number): void;
}

/** Borders in pixels of the image. A missing side is 0. */
export type FramageNineslice = number | { top?: number; right?: number; bottom?: number; left?: number };

/** Every other prop goes to the `img`. */
export interface FramageProps extends ImgHTMLAttributes<HTMLImageElement> {
  view: FramageView;
  animation?: FramageAnimation;
  nineslice?: FramageNineslice;
}
