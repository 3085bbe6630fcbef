import { motionValue, type MotionValue } from "framer-motion";
import { createStore, type StoreApi } from "zustand/vanilla";
import type { Source } from "@scrollreel/core";
import type { SceneState } from "@scrollreel/dom/internal";
import type { SlideTransition } from "../transitions/transition.js";
import type { Beats } from "./schedule.js";

/** What a slide is to do. One that is "away" is not mounted; "next" and "near" ones are mounted but not shown. */
export type Role = "current" | "leaving" | "next" | "near" | "away";

export interface SlideView {
  /** -1 until the deck has counted its slides. */
  index: number;
  count: number;
  role: Role;
  /** How many steps are revealed. */
  step: number;
}

/** What the deck knows of one `Slide`. Each has a store of its own, so that a move wakes only the slides concerned. */
export interface SlideRecord {
  readonly view: StoreApi<SlideView>;
  /** -1 before its entrance, 0 at rest, 1 after its exit. The transition and the scene's phases both follow it. */
  readonly offset: MotionValue<number>;
  /** The `hold` phase as last seen, which it keeps during its exit. */
  hold: number;
  id?: string;
  transition?: SlideTransition;
  duration: number;
  /** The durations of its steps: read from the JSX at first, and exact once it has been mounted. */
  steps: Beats;
  /** Whether `steps` comes from the mounted slide. */
  stepsCounted: boolean;
  /** The element that is always there, and gives its order. */
  slot: HTMLElement | null;
  /** The element that transitions move, while it is mounted. */
  sheet: HTMLElement | null;
  /** Its page in the scroll story, in scroll mode. */
  scene?: Source<SceneState>;
  /** Records what a commit has shown. Nothing renders because of it. */
  update(facts: Partial<SlideRecord>): void;
}

export function createSlideRecord(): SlideRecord {
  const record: SlideRecord = {
    view: createStore<SlideView>(() => ({ index: -1, count: 0, role: "away", step: 0 })),
    offset: motionValue(0),
    hold: 0,
    duration: Infinity,
    steps: [],
    stepsCounted: false,
    slot: null,
    sheet: null,
    update(facts) {
      Object.assign(record, facts);
    },
  };
  return record;
}

export function beatsOf(record: SlideRecord): Beats {
  return [...record.steps, record.duration];
}

export function updateView({ view }: SlideRecord, change: Partial<SlideView>): void {
  const before = view.getState();
  if (Object.entries(change).some(([key, value]) => value !== before[key as keyof SlideView])) view.setState(change);
}
