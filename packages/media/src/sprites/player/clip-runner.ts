import type { Atlas } from "@scrollreel/atlas";
import { createPlayback, createTimeline, type Clock, type Playback } from "@scrollreel/core";
import { fail, sameData, toSource } from "@scrollreel/core/internal";
import { planClip, type ClipPlan } from "./clip-plan.js";
import { findClip, findFrameIndex, type FoundClip } from "./find-clip.js";
import { createPlayhead } from "./playhead.js";
import type { ClipInput, ClipOptions, PlayerSettings } from "./types.js";

/** A clip with the options that were given for it alone, both known to be valid. */
export interface PreparedClip {
  clip: FoundClip;
  options?: ClipOptions;
}

/** Why the clock runs or not. Only "auto" gives way to reduced motion. */
export type Intent = "auto" | "play" | "pause";

/** Keeps a playhead in step with a clip, the player's settings and what was last asked of it. */
export interface ClipRunner {
  readonly playback: Playback;
  readonly clip: FoundClip;
  readonly plan: ClipPlan;
  readonly settings: PlayerSettings;
  /** The position in the clip of the frame on show. */
  index(): number;
  /** Whether the clip will never reach the end of a pass by itself: it has ended, is a still, or rests. */
  isIdle(): boolean;
  /** Checks a clip and its options now, so that a mistake is thrown at the caller and not when the clip is due. */
  prepare(clip: ClipInput | undefined, options?: ClipOptions, settings?: PlayerSettings): PreparedClip;
  /** Starts a clip from its beginning. */
  start(clip: PreparedClip): void;
  /** Takes new settings, and a new clip if one is given. Nothing changes if they are wrong. */
  configure(settings: PlayerSettings, clip?: PreparedClip): void;
  /** Hands the playhead to whatever drives it now. A clip that has ended stays ended. */
  drive(intent?: Intent): void;
  release(): void;
}

function planOf({ clip, options }: PreparedClip, settings: PlayerSettings): ClipPlan {
  // A clip's own `fps` would otherwise lose to the player's `duration`.
  const duration = options?.fps === undefined ? settings.duration : undefined;
  return planClip(clip, { ...settings, duration, ...options }, settings.progress !== undefined);
}

function checkSettings({ rate = 1, progress, frame }: PlayerSettings, clip: FoundClip): void {
  if (!(rate >= 0 && rate < Infinity)) fail(`rate is ${rate}. Use 0 or more, and reverse to play backwards.`);
  // Both throw at a wrong value.
  if (progress !== undefined) toSource(progress);
  else if (frame !== undefined) findFrameIndex(clip.frames, frame);
}

/** Starts the clip that the settings name. It throws if they are wrong. */
export function createClipRunner(atlas: Atlas, initial: PlayerSettings, clock: Clock | undefined): ClipRunner {
  const empty = createTimeline({ frames: 0 });
  const playback = createPlayback(empty, { clock });
  const playhead = createPlayhead(playback, empty);
  const state = playback.store.getState;
  let settings: PlayerSettings = {};
  let intent: Intent = "auto";
  let current: PreparedClip = { clip: findClip(atlas, initial.clip) };
  let plan = planOf(current, initial);

  function index(): number {
    const { frame } = state();
    return frame < 0 ? plan.firstFrame : frame;
  }

  function drive(next = intent): void {
    intent = next;
    const { progress, frame } = settings;
    if (progress !== undefined) {
      playhead.drive(toSource(progress));
    } else if (frame !== undefined) {
      playhead.drive(undefined, false);
      playback.goTo(findFrameIndex(current.clip.frames, frame));
    } else if (intent === "pause") {
      playhead.drive(undefined, false);
    } else if (state().ended) {
      playhead.release();
    } else if (intent === "auto" && clock) {
      playhead.drive(undefined, true);
    } else {
      playhead.release();
      playback.play();
    }
  }

  /** Comes before a new plan, so that the time since the last tick is counted against the plan that it belongs to. */
  function halt(): void {
    playhead.release();
    playback.pause();
  }

  function setPlan(next: ClipPlan): void {
    plan = next;
    playhead.setTimeline(createTimeline(plan));
  }

  function start(clip: PreparedClip): void {
    halt();
    current = clip;
    setPlan(planOf(clip, settings));
    playback.stop();
    drive();
  }

  /** Changes the timing, and stays on the frame that shows. */
  function retime(next: ClipPlan): void {
    halt();
    const shown = index();
    setPlan(next);
    if (index() !== shown) playback.goTo(shown);
  }

  function configure(next: PlayerSettings, newClip?: PreparedClip): void {
    checkSettings(next, (newClip ?? current).clip);
    const nextPlan = planOf(newClip ?? current, next);
    const before = settings;
    settings = next;

    const { rate = 1, playing = true } = next;
    const toggled = playing !== (before.playing ?? true);
    if (toggled) intent = playing ? "play" : "pause";
    if (rate !== (before.rate ?? 1)) playback.setRate(rate);
    if (newClip) {
      start(newClip);
      return;
    }
    // Plans are compared, not settings, since an inline easing is another function on each render.
    const retimed = !sameData(nextPlan, plan);
    if (retimed) retime(nextPlan);
    if (toggled && playing && state().ended) playback.stop();
    if (retimed || toggled || next.progress !== before.progress || next.frame !== before.frame) drive();
  }

  configure(initial, current);

  return {
    playback,
    get clip() {
      return current.clip;
    },
    get plan() {
      return plan;
    },
    get settings() {
      return settings;
    },
    index,
    isIdle() {
      if (state().ended) return true;
      return state().playing ? plan.durations[0] === Infinity : intent === "auto";
    },
    prepare(clip, options, base = settings) {
      const prepared = { clip: findClip(atlas, clip), options };
      planOf(prepared, base);
      return prepared;
    },
    start,
    configure,
    drive,
    release: playhead.release,
  };
}
