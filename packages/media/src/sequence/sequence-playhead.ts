import { createPlayback, createTimeline, type Clock, type Timeline } from "@scrollreel/core";
import { toSource } from "@scrollreel/core/internal";
import { onScreenClock } from "../sprites/player/on-screen-clock.js";
import { createPlayhead } from "../sprites/player/playhead.js";
import type { SequenceSettings } from "./options.js";
import { trackSpeed } from "./track-speed.js";
import type { Travel } from "./travel.js";

export interface PlayheadHost {
  /** Whether time may pass while this frame is due. As in a video, it stands still for a frame that is late. */
  isReady(frame: number): boolean;
  /** Called when the playhead moves, or comes to rest. */
  onMove(): void;
  onEnd(): void;
}

/** Which frame is due, by a progress or by the clock, and how fast that is changing. */
export interface SequencePlayhead {
  travel: Travel;
  /** Goes on with other frames. It is no move, and `onMove` is not called. */
  setTimeline(timeline: Timeline): void;
  /** Follows the options' progress, or the clock. With `rewind` it first returns to the start, which is no move. */
  drive(options: Pick<SequenceSettings, "progress" | "playing">, rewind?: boolean): void;
  /** Follows nothing until it is driven again. */
  halt(): void;
}

export function createSequencePlayhead(canvas: HTMLCanvasElement, host: PlayheadHost): SequencePlayhead {
  let timeline = createTimeline({ frames: 0 });
  let timed = true;
  /** The playback passes through other frames while it is set up, and none of them should be fetched. */
  let settingUp = false;

  const travel: Travel = {
    step: 0,
    cycle: 0,
    direction: 1,
    speed: 0,
    frameOf(step) {
      const endless = timeline.steps === Infinity;
      if (endless && timed) return timeline.frameOf(step);
      const steps = endless ? timeline.cycle : timeline.steps;
      return step >= 0 && step < steps ? timeline.frameOf(step) : -1;
    },
  };

  const clock: Clock = (wake) => {
    const ticker = onScreenClock(canvas)(wake);
    return {
      ...ticker,
      elapsed() {
        const ms = ticker.elapsed();
        return host.isReady(travel.frameOf(travel.step)) ? ms : 0;
      },
    };
  };

  const playback = createPlayback(timeline, { clock });
  const playhead = createPlayhead(playback, timeline);
  const speed = trackSpeed(travel, host.onMove);

  playback.on("end", host.onEnd);
  playback.store.subscribe(({ step }) => {
    const steps = step - travel.step;
    travel.step = step;
    if (steps === 0 || settingUp) return;
    speed.moved(steps);
    host.onMove();
  });

  return {
    travel,
    setTimeline(next) {
      timeline = next;
      travel.cycle = next.cycle;
      settingUp = true;
      playhead.setTimeline(next);
      settingUp = false;
    },
    drive({ progress, playing = true }, rewind = false) {
      const source = progress == null ? undefined : toSource(progress);
      timed = !source;
      settingUp = rewind;
      if (rewind) playback.stop();
      playhead.drive(source, playing);
      settingUp = false;
    },
    halt() {
      speed.reset();
      playhead.drive(undefined, false);
    },
  };
}
