import type { Source } from "@scrollreel/core";
import { between } from "@scrollreel/core/internal";
import { combine } from "../platform/cleanup.js";
import { createValue } from "../platform/value.js";
import type { ScrollDirection } from "../scroll/crossings.js";
import { followGroup, lastReached, type MeasuredMember, type SceneGroup } from "../scroll/group.js";
import type { Layout, SceneState } from "../scroll/layout.js";
import { toPixels, type Offset } from "../scroll/options.js";
import { scheduleUpdate } from "../scroll/tracker.js";
import { createVariables } from "./variables.js";

export interface ActiveStep {
  /** The last step that has reached the trigger line, from 0. Before the first it is -1. */
  index: number;
  /** Which way the reader came to it. */
  direction: ScrollDirection;
  /** How much of that step has passed the line, from 0 to 1. */
  progress: Source;
}

export interface Steps {
  group: SceneGroup;
  initial: ActiveStep;
  /** Changes only with the index. */
  active: Source<ActiveStep>;
  /** The active step's scene. */
  current: Source<Source<SceneState> | undefined>;
  /** Follows the steps, with the line at an offset from the viewport's start. */
  attach(element: HTMLElement, trigger: Offset): () => void;
}

export function createSteps(): Steps {
  const group: SceneGroup = new Set();
  const [progress, setProgress] = createValue(0);
  const initial: ActiveStep = { index: -1, direction: "forward", progress };
  const [active, setActive] = createValue(initial);
  const [current, setCurrent] = createValue<Source<SceneState> | undefined>(undefined);

  function moveLine(steps: readonly MeasuredMember[], line: number): void {
    const index = lastReached(steps, line);
    const step = steps[index]?.layout;
    const before = active.get().index;
    setProgress(step ? between(line, step.top, step.top + step.length) : 0);
    setCurrent(steps[index]?.scene);
    if (index !== before) setActive({ index, direction: index > before ? "forward" : "backward", progress });
  }

  function attach(element: HTMLElement, trigger: Offset): () => void {
    const variables = createVariables(element);
    let line: { layout: Layout; offset: number } | undefined;
    const unfollow = followGroup(group, (state) => {
      const { members, first, position } = state;
      variables.update(state);
      // A CSS length costs a style read, so it is computed once for each layout.
      if (line?.layout !== first) line = { layout: first, offset: toPixels(trigger, element, first.screen) };
      moveLine(members, position + line.offset);
    });
    scheduleUpdate();
    return combine(unfollow, variables.stop);
  }

  return { group, initial, active, current, attach };
}
