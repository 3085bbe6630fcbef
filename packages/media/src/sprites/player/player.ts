import type { Atlas } from "@scrollreel/atlas";
import type { Clock } from "@scrollreel/core";
import { fail, sameData, warnOnce } from "@scrollreel/core/internal";
import { pageClock } from "@scrollreel/dom";
import { isolate } from "@scrollreel/dom/internal";
import { createChangeEvents, type Snapshot } from "./change-events.js";
import { createClipQueue } from "./clip-queue.js";
import { createClipRunner, type ClipRunner, type PreparedClip } from "./clip-runner.js";
import { findFrame, findFrameIndex } from "./find-clip.js";
import { onScreenClock } from "./on-screen-clock.js";
import type { ClipInput, ClipOptions, Player, PlayerOptions, PlayerSettings, Renderer } from "./types.js";
import { createWaits } from "./waits.js";

/** `play` may serve as an event handler, and is then handed the event in place of a clip. */
const isEvent = (value: ClipInput): boolean => typeof value === "object" && "target" in value;

function clockFor(element: Element | undefined): Clock {
  return element ? onScreenClock(element) : pageClock;
}

/** Whether a pass brings the clip back to where it began. A ping-pong takes two. */
function completesRound({ plan, clip }: ClipRunner, pass: number, backward: boolean): boolean {
  if (plan.direction !== "pingpong" || clip.frames.length < 2) return true;
  const isReturnLeg = pass % 2 !== 0;
  return backward ? !isReturnLeg : isReturnLeg;
}

/** Plays the frames of an atlas, by the clock or by any progress. It draws its first frame at once. */
export function createPlayer<Loaded extends Atlas>(atlas: Loaded, options: PlayerOptions<Loaded> = {}): Player {
  if (!Array.isArray(atlas?.frames)) fail("createPlayer needs an atlas. Pass the awaited result of loadSprite.");
  const { renderer, manual, ...settings } = options;
  const clock = manual ? undefined : clockFor(renderer?.element);
  let runner: ClipRunner;
  try {
    runner = createClipRunner(atlas, settings, clock);
  } catch (error) {
    // The caller gets no player to dispose of.
    renderer?.dispose?.();
    throw error;
  }
  return assemblePlayer({ atlas, runner, renderer, clock });
}

interface PlayerParts<Loaded extends Atlas> {
  atlas: Loaded;
  runner: ClipRunner;
  renderer: Renderer<Loaded> | undefined;
  clock: Clock | undefined;
}

function assemblePlayer<Loaded extends Atlas>({ atlas, runner, renderer, clock }: PlayerParts<Loaded>): Player {
  const { playback } = runner;
  const state = playback.store.getState;
  const waits = createWaits(clock);
  const queue = createClipQueue();
  const events = createChangeEvents(takeSnapshot, () => isolate(render));
  // The direction that was asked for. A `playTo` may face the other way for a while.
  let backward = false;
  let disposed = false;
  // Kept for the `end` event, since a listener may start another clip before it.
  let endedClip: string | undefined;

  function takeSnapshot(): Snapshot {
    const { clip } = runner;
    const index = runner.index();
    // Going from one clip to the next in the queue is no pause.
    const playing = state().playing || (state().ended && !queue.isEmpty());
    return { clip, index, frame: findFrame(clip.frames, index), playing };
  }

  function render(): void {
    if (!disposed) renderer?.render(takeSnapshot().frame, atlas);
  }

  function start(clip: PreparedClip): void {
    backward = false;
    runner.start(clip);
  }

  function startQueuedClip(): void {
    const next = queue.take(runner.settings);
    if (!next) return;
    events.batch(() => {
      start(next);
      runner.drive("auto");
    });
  }

  /** Commands move the clock's position, so they have nothing to do while something else gives the frame. */
  function command<Args extends unknown[]>(change: (...args: Args) => void): (...args: Args) => void {
    return (...args) => {
      if (disposed) return;
      const { progress, frame } = runner.settings;
      if (progress === undefined && frame === undefined) {
        events.batch(() => change(...args));
      } else if (process.env.NODE_ENV !== "production") {
        warnOnce("a sprite's controls do nothing while it has progress or frame. Remove that first.");
      }
    };
  }

  const pause = command(() => runner.drive("pause"));
  const play = command((clip?: ClipInput, clipOptions?: ClipOptions) => {
    if (clip && !isEvent(clip)) {
      const prepared = runner.prepare(clip, clipOptions);
      queue.clear();
      start(prepared);
    } else if (clipOptions) {
      start(runner.prepare(runner.settings.clip, clipOptions));
    }
    playback.reverse(backward);
    // Backwards from the first frame there is nothing to play, so it starts from the last.
    if (backward && !state().playing && state().step <= 0 && runner.plan.repeat < Infinity) playback.seek(1);
    playback.play();
    runner.drive("play");
    if (runner.isIdle()) startQueuedClip();
  });

  function set(changes: PlayerSettings): void {
    const before = runner.settings;
    const names = Object.keys(changes) as (keyof PlayerSettings)[];
    if (disposed || names.every((name) => changes[name] === before[name])) return;
    const settings = { ...before, ...changes };
    // Compared as data, since an inline clip is another object on each render.
    const clip = sameData(settings.clip, before.clip) ? undefined : runner.prepare(settings.clip, undefined, settings);
    events.batch(() => {
      runner.configure(settings, clip);
      if (!clip) return;
      backward = false;
      queue.clear();
    });
  }

  playback.store.subscribe(({ ended }) => {
    if (ended) endedClip = runner.clip.name;
    events.update();
  });
  playback.on("pass", (pass) => {
    const { clip } = runner;
    events.emit("pass", pass);
    const loopsOn = clip === runner.clip && runner.plan.repeat === Infinity && state().playing;
    if (loopsOn && completesRound(runner, pass, backward)) startQueuedClip();
  });
  playback.on("end", () => {
    events.emit("end", endedClip);
    if (state().ended) startQueuedClip();
  });
  isolate(render);

  return {
    play,
    pause,
    set,
    render,
    on: events.on,
    progress: { get: playback.get, subscribe: playback.subscribe },
    getState() {
      const { playing, ended } = state();
      const { name, frames } = runner.clip;
      return { frame: runner.index(), frameCount: frames.length, clip: name, playing, reversed: backward, ended };
    },
    toggle: () => (state().playing ? pause() : play()),
    queue: command((clip: ClipInput, clipOptions?: ClipOptions) => {
      queue.add(runner.prepare(clip, clipOptions));
      if (runner.isIdle()) startQueuedClip();
    }),
    stop: command(() => {
      backward = false;
      queue.clear();
      waits.cancel();
      runner.drive("pause");
      playback.stop();
    }),
    reverse: command((reversed?: boolean) => {
      backward = typeof reversed === "boolean" ? reversed : !backward;
      playback.reverse(backward);
    }),
    goTo: command((frame: number | string) => playback.goTo(findFrameIndex(runner.clip.frames, frame))),
    stepBy: command((steps: number) => {
      if (!Number.isInteger(steps)) fail(`stepBy got ${steps}. Pass a whole number of frames.`);
      playback.stepBy(steps);
    }),
    seek: command(playback.seek),
    playTo(frame) {
      let arrival = Promise.resolve(false);
      const setOff = command(() => {
        const index = findFrameIndex(runner.clip.frames, frame);
        runner.drive("pause");
        arrival = playback.playTo(index);
      });
      setOff();
      return arrival;
    },
    wait: (ms) => (disposed ? Promise.resolve(false) : waits.wait(ms)),
    tick(ms) {
      playback.tick(ms);
      waits.tick(ms);
    },
    dispose() {
      if (disposed) return;
      disposed = true;
      queue.clear();
      events.clear();
      waits.cancel();
      runner.release();
      playback.pause();
      renderer?.dispose?.();
    },
  };
}
