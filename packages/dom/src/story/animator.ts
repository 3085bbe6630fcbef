// Chooses what moves one element's animation, and starts it: `progress`, the clock, the enclosing scene, or its own.
import type { PhaseName, ProgressInput, Source } from "@scrollreel/core";
import {
  describeError,
  isPhaseName,
  mapSource,
  refuse,
  reportOnce,
  sameData,
  warnOnce,
} from "@scrollreel/core/internal";
import type { Binding, Planned } from "../drivers/binding.js";
import { readPlay, type PlayOptions, type PlaySettings } from "../drivers/play-options.js";
import { restingScene, sourceOfProgress, type ProgressSource, type SceneSource } from "../drivers/progress-source.js";
import { combine, type Cleanup } from "../platform/cleanup.js";
import type { ScrollOptions } from "../scroll/options.js";
import { createEntrance, type Entrance } from "./entrance.js";
import { createScene, type Scene } from "./scene.js";

export interface AnimatorSettings {
  planned: Planned;
  progress: ProgressInput | PhaseName | undefined;
  /** Present if the clock is to play `in`. */
  play: PlaySettings | undefined;
  enclosing: SceneSource | null;
  /** For a scene of its own. */
  scrollOptions: ScrollOptions | undefined;
  /** Its slide or step is not showing yet. */
  waiting: boolean;
}

/** The `play` option, if there is anything for it to play. */
export function playSettings(
  { plan }: Planned,
  play: boolean | PlayOptions | undefined,
  progress: unknown,
): PlaySettings | undefined {
  const { phases } = plan.info;
  if (!play || phases.size === 0) return undefined;
  if (process.env.NODE_ENV !== "production") {
    if (progress !== undefined) warnOnce("play does nothing beside progress. Remove one of them.");
    else if (!phases.has("in"))
      warnOnce('play needs an "in" phase. Use one such as FadeIn(), or retime(…, { phase: "in" }).');
  }
  return progress === undefined && phases.has("in") ? readPlay(play) : undefined;
}

/** Whether the animation has a phase that is left to a scene. */
function needsScene({ planned, progress, play }: AnimatorSettings): boolean {
  return progress === undefined ? planned.plan.info.phases.size > (play ? 1 : 0) : typeof progress === "string";
}

/** A wrong `progress` leaves the content at rest. */
function sourceOf(progress: ProgressInput | PhaseName, scene: SceneSource): ProgressSource {
  try {
    if (isPhaseName(progress)) return { scene, phase: progress };
    if (typeof progress === "string")
      refuse(process.env.NODE_ENV !== "production" && `unknown phase "${progress}". Use in, hold, out or through.`);
    const source = sourceOfProgress(progress);
    // A source that cannot be read throws here, not in the midst of painting.
    source.scene.get();
    return source;
  } catch (error) {
    if (process.env.NODE_ENV !== "production") reportOnce(describeError(error));
    return { scene: restingScene };
  }
}

interface Choice {
  source: ProgressSource;
  own?: Scene;
  entrance?: Entrance;
}

/** For as long as there is `play`, it keeps its entrance, so that no other change plays that again. */
function choose(settings: AnimatorSettings, previous?: Choice): Choice {
  const { enclosing, progress, play } = settings;
  const own = needsScene(settings) && !enclosing ? { ...createScene(), own: true as const } : undefined;
  const scene = (needsScene(settings) && (enclosing ?? own)) || restingScene;
  // A server's stylesheet may still be playing it.
  if (!play) previous?.entrance?.finish();
  if (progress !== undefined) return { own, source: sourceOf(progress, scene) };
  const entrance = play && (previous?.entrance ?? createEntrance());
  return { own, entrance, source: { scene, entrance } };
}

function isSameChoice(a: AnimatorSettings, b: AnimatorSettings): boolean {
  const sameInputs = a.enclosing === b.enclosing && a.progress === b.progress;
  return sameInputs && (a.play === undefined) === (b.play === undefined) && needsScene(a) === needsScene(b);
}

function isSameStart(a: AnimatorSettings, b: AnimatorSettings): boolean {
  return a.scrollOptions === b.scrollOptions && a.waiting === b.waiting && sameData(a.play, b.play);
}

function start(element: Element, { own, entrance }: Choice, settings: AnimatorSettings): Cleanup | undefined {
  if (!own && !entrance) return undefined;
  const { enclosing, play, waiting, scrollOptions: { scrollParent, axis, driver, smooth, inset } = {} } = settings;
  // A picture of a slide shows its entrances played.
  if (enclosing?.still) entrance?.finish();
  return combine(
    own?.attach(element, { scrollParent, axis, driver, smooth, inset }),
    play && !enclosing?.still && entrance?.cue(element, play, waiting),
  );
}

export interface Animator<Target> {
  /** What moved it at first, from which a server can draw it. */
  initialSource: ProgressSource;
  /** Whether a server's stylesheet is still playing its entrance. Absent if it had none at first. */
  served: Source<boolean> | undefined;
  /** The animation as it was last given. */
  planned(): Planned;
  /** Call it after every render. */
  update(element: Target | null, settings: AnimatorSettings): void;
  /** Gives the element back. An update starts it again. */
  stop(): void;
}

/** It needs no browser until it is updated. `bindTo` makes what shows the animation on an element. */
export function createAnimator<Target extends Element>(
  first: AnimatorSettings,
  bindTo: (element: Target) => Binding | undefined,
): Animator<Target> {
  let last = first;
  let choice = choose(first);
  let target: { element: Target; binding: Binding | undefined } | undefined;
  let running: { stop: Cleanup | undefined } | undefined;

  function stopSource(): void {
    running?.stop?.();
    running = undefined;
  }

  function stop(): void {
    stopSource();
    target?.binding?.stop();
  }

  function update(element: Target | null, settings: AnimatorSettings): void {
    if (settings !== last) {
      const keepsChoice = isSameChoice(settings, last);
      if (!keepsChoice || !isSameStart(settings, last)) stopSource();
      if (!keepsChoice) choice = choose(settings, choice);
      last = settings;
    }
    if (element !== target?.element) {
      stop();
      target = element ? { element, binding: bindTo(element) } : undefined;
    }
    if (!target) return;
    running ??= { stop: start(target.element, choice, settings) };
    target.binding?.update(settings.planned, choice.source);
  }

  const { entrance } = choice;
  const served = entrance && mapSource(entrance, (state) => state.served === true);
  return { initialSource: choice.source, served, planned: () => last.planned, update, stop };
}
