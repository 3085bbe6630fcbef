import { clamp } from "../clamp.js";
import type { Timeline } from "../timeline/timeline.js";

/** Sums of ticks miss a boundary by rounding. This many milliseconds short counts as there. */
export const SLACK_MS = 1e-6;

/** A place on a timeline and a direction of travel. It only does arithmetic: it has no clock and tells no one. */
export class Cursor {
  timeline: Timeline;
  /** Milliseconds from the start of the timeline. */
  time = 0;
  /** Kept beside the time, because frames of no length share their time with a neighbour. */
  step = 0;
  /** The pass that will end next. */
  pass = 0;
  reversed = false;
  ended = false;

  constructor(timeline: Timeline) {
    this.timeline = timeline;
    this.rewind();
  }

  /** 1 forward, -1 in reverse. */
  get sign(): number {
    return this.reversed ? -1 : 1;
  }

  get hasDelay(): boolean {
    return this.timeline.startOf(0) > 0;
  }

  /** The frame on show, or -1 during the first delay. */
  get frame(): number {
    return this.step < 0 && this.hasDelay ? -1 : this.timeline.frameOf(this.step);
  }

  /** From 0 to 1 over every pass, or over one cycle of an endless timeline. */
  get progress(): number {
    const { timeline, step, time } = this;
    const from = timeline.timeAtProgress(0);
    const to = timeline.timeAtProgress(1);
    if (to <= from) return this.ended ? 1 : 0;
    if (timeline.steps < Infinity) return clamp((time - from) / (to - from));
    // Where two cycles meet, the step tells which one this is, so that seek(1) reads back as 1.
    const atEndOfStep = step >= 0 && time === timeline.endOf(step);
    const cycles = Math.floor(atEndOfStep ? step / timeline.cycle : time / timeline.period);
    return clamp((time - cycles * timeline.period - from) / (to - from));
  }

  /** The step that ends the current pass, in the direction of travel. */
  get finalStepOfPass(): number {
    if (!this.reversed) return this.timeline.lastStepOf(this.pass);
    return this.pass === 0 ? 0 : this.timeline.lastStepOf(this.pass - 1) + 1;
  }

  /** Milliseconds until this step ends or, during a delay, until the next begins. */
  get timeToNextChange(): number {
    const exit = this.exitOf(this.step);
    const inDelay = !this.reversed && this.time >= exit;
    const next = inDelay ? this.timeline.startOf(this.step + 1) : exit;
    return Math.abs(next - this.time);
  }

  /** The time at which travel enters a step. */
  entranceOf(step: number): number {
    return this.reversed ? this.timeline.endOf(step) : this.timeline.startOf(step);
  }

  exitOf(step: number): number {
    return this.reversed ? this.timeline.startOf(step) : this.timeline.endOf(step);
  }

  /** The step that shows a frame in the current cycle, if any does. */
  findStep(frame: number): number | undefined {
    if (frame >= 0 && frame === this.frame) return this.step;
    const { cycle, steps, frameOf } = this.timeline;
    const first = this.frame < 0 ? 0 : Math.floor(this.step / cycle) * cycle;
    for (let step = first; step < first + cycle; step++) {
      // A ping-pong can end partway through a cycle.
      if (frameOf(step) === frame) return step < steps ? step : step - cycle;
    }
    return undefined;
  }

  jumpTo(step: number, time: number = this.entranceOf(step)): void {
    this.step = step;
    this.time = time;
    this.ended = false;
    // Within the delay after a pass, that pass is over already.
    const upcoming = time > this.timeline.endOf(step) ? step + 1 : step;
    this.pass = this.timeline.passOf(this.reversed ? step : Math.max(upcoming, 0));
  }

  /** Jumps to where travel starts. In reverse that is the last step, or that of an endless timeline's first cycle. */
  rewind(): void {
    const { steps, cycle } = this.timeline;
    if (this.reversed) this.jumpTo((steps < Infinity ? steps : cycle) - 1);
    else this.jumpTo(this.hasDelay ? -1 : 0, 0);
  }

  /** Travels for some milliseconds, which must not reach the end of the pass. */
  advance(ms: number): void {
    this.time += this.sign * ms;
    this.step = this.timeline.stepAt(this.time + this.sign * SLACK_MS);
  }

  /** Travels to the end of the pass. There the timeline has ended, or the next pass is current. */
  finishPass(): void {
    const { steps } = this.timeline;
    this.step = this.finalStepOfPass;
    this.time = this.exitOf(this.step);
    const atLastStep = this.reversed ? this.step <= 0 : this.step >= steps - 1;
    this.ended = steps < Infinity && atLastStep;
    if (!this.ended) this.pass += this.sign;
  }

  /** Sets the direction within the current frame. One that has only just appeared keeps its full time. */
  face(reversed: boolean): void {
    const justEntered = Math.abs(this.time - this.entranceOf(this.step)) < SLACK_MS;
    const turns = reversed !== this.reversed;
    this.reversed = reversed;
    this.jumpTo(this.step, turns && justEntered ? this.entranceOf(this.step) : this.time);
  }

  /** Moves to the same step of another timeline, or the nearest, and to the same time within it. */
  switchTo(next: Timeline): void {
    const { timeline: previous, step, time, ended, frame } = this;
    this.timeline = next;
    if (frame < 0) {
      this.rewind();
      this.time = Math.min(time, next.startOf(0));
    } else if (next.cycle === 0) {
      this.rewind();
    } else {
      const cycles = Math.floor(step / previous.cycle);
      const stepInCycle = Math.min(step - cycles * previous.cycle, next.cycle - 1);
      const sameStep = cycles * next.cycle + stepInCycle;
      const nextStep = sameStep >= 0 && sameStep < next.steps ? sameStep : stepInCycle;
      const timeInStep = time - previous.startOf(step);
      this.jumpTo(nextStep, Math.min(next.startOf(nextStep) + timeInStep, next.startOf(nextStep + 1)));
    }
    this.ended = ended && (this.reversed || this.step === next.steps - 1);
  }
}
