import {
  createPlayback,
  createTimeline,
  type Atlas,
  type Clock,
  type Playback,
  type TimelineOptions,
} from "@scrollreel/core";
import { fail, toSource } from "@scrollreel/core/internal";
import { clipTimeline } from "./clip-timeline.js";
import { findClip, findFrame, type FoundClip } from "./find-clip.js";
import { createPlayhead } from "./playhead.js";
import type { ClipInput, ClipOptions, PlayerSettings } from "./types.js";

/** A clip with the options that were given for it alone. */
export interface Cue {
  clip: FoundClip;
  options?: ClipOptions;
}

/** Why the clock runs or not. Only "auto" gives way to reduced motion. */
export type Intent = "auto" | "play" | "pause";

/** Keeps a playhead in step with a clip, the player's settings and what was last asked of it. */
export interface ClipRunner {
  readonly playback: Playback;
  readonly clip: FoundClip;
  readonly plan: TimelineOptions;
  readonly settings: PlayerSettings;
  /** The position in the clip of the frame on show. */
  index(): number;
  /** Whether the clip will never reach the end of a pass by itself: it has ended, is a still, or rests. */
  isIdle(): boolean;
  /** Checks a clip and its options now, so that a mistake is thrown at the caller and not when the clip is due. */
  cue(clip: ClipInput | undefined, options?: ClipOptions, settings?: PlayerSettings): Cue;
  /** Starts a clip from its beginning. */
  start(cue: Cue): void;
  /** Takes new settings, and a new clip if one is given. Nothing changes if they are wrong. */
  configure(settings: PlayerSettings, cue?: Cue): void;
  /** Hands the playhead to whatever drives it now. A clip that has ended stays ended. */
  drive(intent?: Intent): void;
  release(): void;
}

export function createClipRunner(atlas: Atlas, clock: Clock | undefined): ClipRunner {
  const empty = createTimeline({ frames: 0 });
  const playhead = createPlayhead(createPlayback(empty, { clock }), empty);
  const { playback } = playhead;
  let settings: PlayerSettings = {};
  let intent: Intent = "auto";
  let current: Cue;
  let plan: TimelineOptions;

  const planOf = ({ clip, options }: Cue, base: PlayerSettings): TimelineOptions => {
    // A clip's own `fps` would otherwise lose to the player's `duration`.
    const duration = options?.fps === undefined ? base.duration : undefined;
    return clipTimeline(clip, { ...base, duration, ...options }, base.progress !== undefined);
  };

  function index(): number {
    const { frame } = playback.store.getState();
    return frame < 0 ? (plan.frames as number[])[0]! : frame;
  }

  function drive(next = intent): void {
    intent = next;
    const { progress, frame } = settings;
    if (progress !== undefined) return playhead.drive(toSource(progress));
    if (frame !== undefined || intent === "pause") {
      playhead.drive(undefined, false);
      if (frame !== undefined) playback.goTo(findFrame(current.clip.frames, frame));
    } else if (playback.store.getState().ended) playhead.release();
    else if (intent === "auto" && clock) playhead.drive(undefined);
    else {
      playhead.release();
      playback.play();
    }
  }

  function start(cue: Cue): void {
    playhead.release();
    // Paused first, so that the time since the last tick is counted against the clip that it belongs to.
    playback.pause();
    plan = planOf((current = cue), settings);
    playhead.setTimeline(createTimeline(plan));
    playback.stop();
    drive();
  }

  function retime(next: TimelineOptions): void {
    playhead.release();
    playback.pause();
    const shown = index();
    playhead.setTimeline(createTimeline((plan = next)));
    if (index() !== shown) playback.goTo(shown);
  }

  return {
    playback,
    index,
    start,
    drive,
    release: playhead.release,
    isIdle() {
      const { ended, playing } = playback.store.getState();
      return ended || (playing ? (plan.durations as number[])[0] === Infinity : intent === "auto");
    },
    get clip() {
      return current.clip;
    },
    get plan() {
      return plan;
    },
    get settings() {
      return settings;
    },
    cue(clip, options, base = settings) {
      const cue = { clip: findClip(atlas, clip), options };
      planOf(cue, base);
      return cue;
    },
    configure(next, cue) {
      const { rate = 1, progress, frame, playing = true } = next;
      if (!(rate >= 0 && rate < Infinity)) fail(`rate is ${rate}. Use 0 or more, and reverse to play backwards.`);
      if (progress !== undefined) toSource(progress);
      else if (frame !== undefined) findFrame((cue ?? current).clip.frames, frame);
      const nextPlan = planOf(cue ?? current, next);
      const before = settings;
      settings = next;
      const toggled = playing !== (before.playing ?? true);
      if (toggled) intent = playing ? "play" : "pause";
      if (rate !== (before.rate ?? 1)) playback.setRate(rate);
      if (cue) return start(cue);
      // Compared as data, since an inline easing is another function on each render.
      const retimed = JSON.stringify(nextPlan) !== JSON.stringify(plan);
      if (retimed) retime(nextPlan);
      if (toggled && playing && playback.store.getState().ended) playback.stop();
      if (retimed || toggled || progress !== before.progress || frame !== before.frame) drive();
    },
  };
}
