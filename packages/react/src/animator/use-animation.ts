"use client";
import { useContext, useState, useSyncExternalStore, type CSSProperties, type RefObject } from "react";
import type { MaybeAnimation, Plan } from "@scrollreel/core/internal";
import {
  createAnimator,
  planAnimation,
  playSettings,
  type Animator,
  type AnimatorSettings,
  type Binding,
  type Planned,
  type PlayOptions,
  type ProgressSource,
  type ServedRules,
} from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { SceneContext } from "../scene/context.js";
import type { Progress } from "../scene/progress-prop.js";
import { useWaiting } from "../scene/waiting.js";
import { StoryContext } from "../story/context.js";

export interface AnimationProps {
  animation: MaybeAnimation;
  /** Runs the animation from this alone, and its phases share it equally. Default: the scene's phases. */
  progress?: Progress;
  /** Plays the `in` phase by the clock when the element comes into view. Default: false. */
  play?: boolean | PlayOptions;
}

/** How a component shows an animation. `Drawn` is what it renders of it, from the first render on. */
export interface Presenter<Target, Drawn> {
  draw(plan: Plan, source: ProgressSource): Drawn;
  bind(element: Target, drawn: Drawn): Binding | undefined;
  /** The rules by which a server's HTML plays an entrance. */
  serve?(settings: AnimatorSettings, source: ProgressSource): ServedRules | undefined;
}

interface Rendered {
  tag?: unknown;
  /** What it sets wins. */
  style?: CSSProperties;
}

export interface Animated<Drawn> {
  settings: AnimatorSettings;
  drawn: Drawn;
  /** Present on a server, and in a browser until the entrance that the server began is over. */
  served: ServedRules | undefined;
  /** Looks at the ref again. */
  update(): void;
}

/** What outlives a render. All of it is made on first use, and none of it touches the page. */
function createInstance<Target extends Element, Drawn>() {
  let started: { animator: Animator<Target>; drawn: Drawn } | undefined;
  let rules: ServedRules | undefined;
  return {
    lastPlanned: (): Planned | undefined => started?.animator.planned(),
    start(settings: AnimatorSettings, presenter: Presenter<Target, Drawn>): NonNullable<typeof started> {
      if (started) return started;
      const animator = createAnimator<Target>(settings, (element) => presenter.bind(element, drawn));
      const drawn = presenter.draw(settings.planned.plan, animator.initialSource);
      started = { animator, drawn };
      return started;
    },
    /** Those of the first render, since other rules would start the entrance again. */
    servedRules(settings: AnimatorSettings, presenter: Presenter<Target, Drawn>): ServedRules | undefined {
      rules ??= started && presenter.serve?.(settings, started.animator.initialSource);
      return rules;
    },
  };
}

/** Keeps the element of a ref animated. */
export function useAnimation<Target extends Element, Drawn>(
  ref: RefObject<Target | null>,
  { animation, progress, play, tag, style }: AnimationProps & Rendered,
  presenter: Presenter<Target, Drawn>,
): Animated<Drawn> {
  const enclosing = useContext(SceneContext);
  const scrollOptions = useContext(StoryContext)?.options;
  const waiting = useWaiting();
  const [instance] = useState(createInstance<Target, Drawn>);
  const planned = planAnimation(animation, tag, style, instance.lastPlanned());
  const settings: AnimatorSettings = {
    planned,
    progress,
    play: playSettings(planned, play, progress),
    enclosing,
    scrollOptions,
    waiting,
  };
  const { animator, drawn } = instance.start(settings, presenter);

  const { served } = animator;
  const playsAtOnce = (): boolean => !waiting && !enclosing?.still;
  // oxlint-disable-next-line react/rules-of-hooks -- the first render fixes the condition, and the others are spared a subscription
  const isServed = served !== undefined && useSyncExternalStore(served.subscribe, served.get, playsAtOnce);

  const update = (): void => animator.update(ref.current, settings);
  // After every render, because functions may read new state, and the ref may have found a new element.
  useBrowserLayoutEffect(update);
  useBrowserLayoutEffect(() => animator.stop, [animator]);
  return { settings, drawn, served: isServed ? instance.servedRules(settings, presenter) : undefined, update };
}
