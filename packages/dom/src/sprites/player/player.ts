import type { Atlas } from "@scrollreel/core";
import { fail, warnOnce } from "@scrollreel/core/internal";
import { isolate } from "../../platform/frame-loop.js";
import { pageClock } from "../../platform/page-clock.js";
import { createAnnouncer } from "./announcer.js";
import { createClipRunner, type Cue } from "./clip-runner.js";
import { findFrame } from "./find-clip.js";
import { onScreenClock } from "./on-screen-clock.js";
import type { ClipInput, ClipOptions, Player, PlayerOptions, PlayerSettings } from "./types.js";
import { createWaits } from "./waits.js";

const sameClip = (a?: ClipInput, b?: ClipInput): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** Plays the frames of an atlas, by the clock or by any progress. It draws its first frame at once. */
export function createPlayer<Loaded extends Atlas>(atlas: Loaded, options: PlayerOptions<Loaded> = {}): Player {
  if (!Array.isArray(atlas?.frames)) fail("createPlayer needs an atlas. Pass the awaited result of loadSprite.");
  const { renderer, manual, ...initial } = options;
  const clock = manual ? undefined : renderer?.element ? onScreenClock(renderer.element) : pageClock;
  const runner = createClipRunner(atlas, clock);
  const { playback } = runner;
  const state = playback.store.getState;
  const waits = createWaits(clock);
  const queued: Cue[] = [];
  // The direction that was asked for. A `playTo` may face the other way for a while.
  let backward = false;
  let disposed = false;

  const render = (): void => void (disposed || renderer?.render(runner.clip.frames[runner.index()]!, atlas));
  const events = createAnnouncer(
    () => ({
      clip: runner.clip,
      index: runner.index(),
      playing: state().playing || (state().ended && !!queued.length),
    }),
    () => isolate(render),
  );

  function start(cue: Cue): void {
    backward = false;
    runner.start(cue);
  }

  function forget(): void {
    backward = false;
    queued.length = 0;
  }

  function advance(): void {
    const cue = queued.shift();
    if (!cue) return;
    events.batch(() => {
      const endless = (cue.options?.loop ?? runner.settings.loop ?? cue.clip.repeat ?? true) === true;
      // With others behind it, an endless clip is one pass long, even if it is a still or motion is reduced.
      start(endless && queued.length ? { ...cue, options: { ...cue.options, loop: false } } : cue);
      runner.drive("auto");
    });
  }

  /** Commands move the clock's position, so they have nothing to do while something else gives the frame. */
  const command =
    <Args extends unknown[]>(change: (...args: Args) => void) =>
    (...args: Args): void => {
      if (disposed) return;
      if ((runner.settings.progress ?? runner.settings.frame) === undefined) events.batch(() => change(...args));
      else if (process.env.NODE_ENV !== "production")
        warnOnce("a sprite's controls do nothing while it has progress or frame. Remove that first.");
    };

  const pause = command(() => runner.drive("pause"));
  const play = command((clip?: ClipInput, clipOptions?: ClipOptions) => {
    // As an event handler it is handed the event, which is no clip.
    if (clip && !(typeof clip === "object" && "target" in clip)) {
      const cue = runner.cue(clip, clipOptions);
      queued.length = 0;
      start(cue);
    } else if (clipOptions) start(runner.cue(runner.settings.clip, clipOptions));
    playback.reverse(backward);
    // Backwards from the first frame there is nothing to play, so it starts from the last.
    if (backward && !state().playing && state().step <= 0 && runner.plan.repeat! < Infinity) playback.seek(1);
    playback.play();
    runner.drive("play");
    if (runner.isIdle()) advance();
  });

  function set(changes: PlayerSettings): void {
    const before = runner.settings;
    if (disposed || Object.entries(changes).every(([key, value]) => value === before[key as "clip"])) return;
    const settings = { ...before, ...changes };
    const cue = sameClip(settings.clip, before.clip) ? undefined : runner.cue(settings.clip, undefined, settings);
    events.batch(() => {
      runner.configure(settings, cue);
      if (cue) forget();
    });
  }

  try {
    runner.configure(initial, runner.cue(initial.clip, undefined, initial));
  } catch (error) {
    renderer?.dispose?.();
    throw error;
  }
  events.update();
  playback.on("pass", (pass) => {
    const { clip, plan } = runner;
    events.emit("pass", pass);
    const roundTrip = plan.direction !== "pingpong" || clip.frames.length < 2 || !!(pass % 2) !== backward;
    if (clip === runner.clip && plan.repeat === Infinity && roundTrip && state().playing) advance();
  });
  // A listener may start another clip between the last pass and its `end`.
  let ending: string | undefined;
  playback.store.subscribe(({ ended }) => {
    if (ended) ending = runner.clip.name;
    events.update();
  });
  playback.on("end", () => {
    events.emit("end", ending);
    if (state().ended) advance();
  });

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
      queued.push(runner.cue(clip, clipOptions));
      if (runner.isIdle()) advance();
    }),
    stop: command(() => {
      forget();
      waits.cancel();
      runner.drive("pause");
      playback.stop();
    }),
    reverse: command((reversed?: boolean) =>
      playback.reverse((backward = typeof reversed === "boolean" ? reversed : !backward)),
    ),
    goTo: command((frame: number | string) => playback.goTo(findFrame(runner.clip.frames, frame))),
    stepBy: command((steps: number) => {
      if (!Number.isInteger(steps)) fail(`stepBy got ${steps}. Pass a whole number of frames.`);
      playback.stepBy(steps);
    }),
    seek: command(playback.seek),
    playTo(frame) {
      let arrival = Promise.resolve(false);
      command(() => {
        const to = findFrame(runner.clip.frames, frame);
        runner.drive("pause");
        arrival = playback.playTo(to);
      })();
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
      queued.length = 0;
      events.clear();
      waits.cancel();
      runner.release();
      playback.pause();
      renderer?.dispose?.();
    },
  };
}
