"use client";
import { useContext, useMemo, type RefObject } from "react";
import { createPlan, warnOnce, type MaybeAnimation } from "@scrollreel/core/internal";
import { readPlay, type Drive, type PlayOptions } from "@scrollreel/dom/internal";
import { useElementEffect } from "../lifecycle/element-effect.js";
import { SceneContext } from "../scene/context.js";
import type { Progress } from "../scene/progress-prop.js";
import { useWaiting } from "../scene/waiting.js";
import { StoryContext } from "../story/context.js";
import { chooseDrive } from "./drive.js";

export interface DriveProps {
  animation: MaybeAnimation;
  /** Runs the animation from this alone, and its phases share it equally. Default: the scene's phases. */
  progress?: Progress;
  /** Plays the `in` phase by the clock when the element comes into view. Default: false. */
  play?: boolean | PlayOptions;
}

export interface Driven {
  drive: Drive;
  /** Looks at the ref again. */
  follow(): void;
}

function warnOfIdlePlay(progress: Progress | undefined, hasEntrance: boolean): void {
  if (progress !== undefined) warnOnce("play does nothing beside progress. Remove one of them.");
  else if (!hasEntrance) warnOnce('play needs an "in" phase. Use one such as FadeIn(), or retime(…, { phase: "in" }).');
}

/** What moves the animation of a ref's element. */
export function useDrive(ref: RefObject<Element | null>, { animation, progress, play }: DriveProps): Driven {
  const enclosing = useContext(SceneContext);
  const scrollOptions = useContext(StoryContext)?.options;
  const waiting = useWaiting();
  const { phases } = createPlan(animation).outline;
  if (process.env.NODE_ENV !== "production" && play && phases.size > 0) warnOfIdlePlay(progress, phases.has("in"));
  const cue = play && progress === undefined && phases.has("in") ? { ...readPlay(play), waiting } : undefined;
  const plays = cue !== undefined;
  const scrolls = phases.size > (plays ? 1 : 0);
  const { drive, attach } = useMemo(
    () => chooseDrive({ enclosing, progress, plays, scrolls }),
    [enclosing, progress, plays, scrolls],
  );
  const dependencies = [attach, scrollOptions, cue?.duration, cue?.delay, cue?.once, cue?.start, cue?.waiting];
  const follow = useElementEffect(ref, (element) => attach(element, { scrollOptions, cue }), dependencies);
  return { drive, follow };
}
