import type { ForwardRefExoticComponent, HTMLAttributes, ReactNode, RefAttributes } from "react";
import type { Progress } from "../scene/progress-prop.js";

export interface FrameOptions {
  /** `null` shows nothing. */
  component: ReactNode;
  /** Milliseconds on show. `Infinity` waits for `next()`. Anything else that is not above 0 takes no time. */
  time?: number;
}

export interface PresentationOptions {
  framesOptions: readonly FrameOptions[];
  /** Turning it on starts from the first frame, and off stops on the current one. Default: false. */
  startTrigger?: boolean;
  /** Milliseconds before each pass. Default: 0. */
  startDelay?: number;
  /** Default: false. */
  isLoop?: boolean;
  /** Called at the end of each pass. */
  callback?(): void;
  /** Called with the 1-based number of each frame that is shown. */
  onFrame?(frame: number): void;
  /** Chooses the frame in place of the clock. Frames share it in proportion to their times. */
  progress?: Progress;
}

/** The same object in every render. */
export interface PresentationControls {
  /** Resumes, or starts again after the end. */
  play(): void;
  pause(): void;
  next(): void;
  previous(): void;
  /** Jumps to a 1-based frame, or to the nearest that exists. */
  goTo(frame: number): void;
  /** Jumps to a progress from 0 to 1. */
  seek(progress: number): void;
}

export type PresentationProps = HTMLAttributes<HTMLElement> & RefAttributes<HTMLElement>;

export type PresentationComponent = ForwardRefExoticComponent<PresentationProps>;

// oxlint-disable-next-line plain/no-long-tuple -- react-use-presentation's result, which callers take apart by position
export type PresentationResult = [
  Presentation: PresentationComponent,
  frame: number,
  total: number,
  controls: PresentationControls,
];
