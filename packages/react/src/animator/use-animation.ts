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

/** How a component shows an animation. `Initial` is what it renders of it, from the first render on. */
export interface AnimationTarget<Bound, Initial> {
  initial(plan: Plan, source: ProgressSource): Initial;
  bind(element: Bound, initial: Initial): Binding | undefined;
  /** The rules by which a server's HTML plays an entrance. */
  serve?(settings: AnimatorSettings, source: ProgressSource): ServedRules | undefined;
}

interface Rendered {
  tag?: unknown;
  /** What it sets wins. */
  style?: CSSProperties;
}

export interface Animated<Initial> {
  settings: AnimatorSettings;
  initial: Initial;
  /** Present on a server, and in a browser until the entrance that the server began is over. */
  served: ServedRules | undefined;
  /** Looks at the ref again. */
  update(): void;
}

/** What outlives a render. All of it is made on first use, and none of it touches the page. */
function createInstance<Bound extends Element, Initial>() {
  let started: { animator: Animator<Bound>; initial: Initial } | undefined;
  let rules: ServedRules | undefined;
  return {
    lastPlanned: (): Planned | undefined => started?.animator.planned(),
    start(settings: AnimatorSettings, target: AnimationTarget<Bound, Initial>): NonNullable<typeof started> {
      if (started) return started;
      const animator = createAnimator<Bound>(settings, (element) => target.bind(element, initial));
      const initial = target.initial(settings.planned.plan, animator.initialSource);
      started = { animator, initial };
      return started;
    },
    /** Those of the first render, since other rules would start the entrance again. */
    servedRules(settings: AnimatorSettings, target: AnimationTarget<Bound, Initial>): ServedRules | undefined {
      rules ??= started && target.serve?.(settings, started.animator.initialSource);
      return rules;
    },
  };
}

/** Keeps the element of a ref animated. */
export function useAnimation<Bound extends Element, Initial>(
  ref: RefObject<Bound | null>,
  { animation, progress, play, tag, style }: AnimationProps & Rendered,
  target: AnimationTarget<Bound, Initial>,
): Animated<Initial> {
  const enclosing = useContext(SceneContext);
  const scrollOptions = useContext(StoryContext)?.options;
  const waiting = useWaiting();
  const [instance] = useState(createInstance<Bound, Initial>);
  const planned = planAnimation(animation, tag, style, instance.lastPlanned());
  const settings: AnimatorSettings = {
    planned,
    progress,
    play: playSettings(planned, play, progress),
    enclosing,
    scrollOptions,
    waiting,
  };
  const { animator, initial } = instance.start(settings, target);

  const { served } = animator;
  const playsAtOnce = (): boolean => !waiting && !enclosing?.still;
  // oxlint-disable-next-line react/rules-of-hooks -- the first render fixes the condition, and the others are spared a subscription
  const isServed = served !== undefined && useSyncExternalStore(served.subscribe, served.get, playsAtOnce);

  const update = (): void => animator.update(ref.current, settings);
  // After every render, because functions may read new state, and the ref may have found a new element.
  useBrowserLayoutEffect(update);
  useBrowserLayoutEffect(() => animator.stop, [animator]);
  return { settings, initial, served: isServed ? instance.servedRules(settings, target) : undefined, update };
}
