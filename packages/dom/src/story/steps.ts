import type { Source } from "@scrollreel/core";
import { between } from "@scrollreel/core/internal";
import { createValue } from "../platform/value.js";
import type { ScrollDirection } from "../scroll/crossings.js";
import { toPixels, type Layout } from "../scroll/layout.js";
import { followLineup, lastReached, type Lineup } from "../scroll/lineup.js";
import type { Offset } from "../scroll/options.js";
import { refresh } from "../scroll/tracker.js";

export interface ActiveStep {
  /** The last step that has reached the trigger line, from 0. Before the first it is -1. */
  index: number;
  /** Which way the reader came to it. */
  direction: ScrollDirection;
  /** How much of that step has passed the line, from 0 to 1. */
  progress: Source;
}

export interface Steps {
  lineup: Lineup;
  initial: ActiveStep;
  /** Changes only with the index. */
  active: Source<ActiveStep>;
  /** The active step's own layout, by which a step knows itself. */
  current: Source<Layout | undefined>;
  /** Follows the steps, with the line at an offset from the viewport's start. */
  attach(element: HTMLElement, trigger: Offset): () => void;
}

export function createSteps(): Steps {
  const lineup: Lineup = new Set();
  const [progress, setProgress] = createValue(0);
  const initial: ActiveStep = { index: -1, direction: "forward", progress };
  const [active, setActive] = createValue(initial);
  const [current, setCurrent] = createValue<Layout | undefined>(undefined);
  return {
    lineup,
    initial,
    active,
    current,
    attach(element, trigger) {
      refresh();
      return followLineup(element, lineup, (layouts, position) => {
        const line = position + toPixels(trigger, layouts[0]!.screen);
        const index = lastReached(layouts, line);
        const step = layouts[index];
        const before = active.get().index;
        setProgress(step ? between(line, step.top, step.top + step.length) : 0);
        setCurrent(step);
        if (index !== before) setActive({ index, direction: index > before ? "forward" : "backward", progress });
      });
    },
  };
}
