import { between, type PhaseName, type Phases } from "../phases.js";
import { partsOf } from "./batch.js";
import type { Animation, CssValue, Style } from "./model.js";
import { createTrack, type Track } from "./track.js";

/** An animation, checked and ready to be evaluated. */
export interface Plan {
  /** The same for equal data, whatever functions it holds. */
  key: string;
  /** Whether it holds any function. */
  live: boolean;
  tracks: Record<string, Track[]>;
  /** Those of `in`, `hold` and `out` that the animation has. */
  phases: PhaseName[];
}

/** Phases, and optionally whether `in` still applies. By default it does until it reaches 1. */
export type Moment = Phases & { entering?: boolean };

const CACHED_PLANS = 500;
const cache = /* #__PURE__ */ new Map<string, Plan>();
const byIdentity = /* #__PURE__ */ new WeakMap<Animation, Plan>();

/** `omit` names properties to leave alone. */
export function createPlan(animation: Animation, omit: readonly string[] = []): Plan {
  const seen = !omit.length && byIdentity.get(animation);
  if (seen) return seen;
  let pure = true;
  const key = JSON.stringify([animation, omit], (_, value) => (typeof value === "function" ? (pure = false) : value));
  // Siblings mostly share an animation, often written inline, so equal data is compiled once.
  let plan = pure && cache.get(key);
  if (plan && animation && !omit.length) byIdentity.set(animation, plan);
  if (plan) return plan;
  const parts = partsOf(animation ?? {});
  const phases = (["in", "hold", "out"] as const).filter((name) => parts.some((part) => part.phase === name));
  plan = { key, live: !pure, tracks: {}, phases };
  for (const part of parts) {
    for (const [property, value] of Object.entries(part.style as Style)) {
      if (value != null && !omit.includes(property))
        (plan.tracks[property] ??= []).push(createTrack(property, value, part));
    }
  }
  if (cache.size > CACHED_PLANS) cache.clear();
  if (pure) cache.set(key, plan);
  return plan;
}

/** One progress as phases: those that the animation has share it equally, and `through` spans it. */
export function spread({ phases }: Plan, progress: number): Moment {
  const moment: Moment = { in: 1, hold: 0, out: 0, through: progress };
  phases.forEach((name, index) => (moment[name] = between(progress * phases.length, index, index + 1)));
  // With nothing to hand over to, an entrance keeps its last frame.
  moment.entering = moment.in < 1 || !phases.includes("out");
  return moment;
}

export function valueAt({ tracks }: Plan, property: string, moment: Moment): CssValue | undefined {
  const { entering = moment.in < 1 } = moment;
  const running = moment.in < 1 ? "in" : moment.out ? "out" : "hold";
  let result: CssValue | undefined;
  let leader = -1;
  for (const { phase, order, range, at } of tracks[property] ?? []) {
    if (phase === (entering ? "out" : "in") || order === leader) continue;
    const value = at(between(moment[phase], range[0], range[1]));
    if (value === undefined) continue;
    if (property === "transform")
      result = result && result !== "none" ? `${result} ${value}`.replace(/ none$/, "") : value;
    else {
      result = value;
      // Within one animation, the phase under way wins over those that rest.
      if (phase === running) leader = order;
    }
  }
  return result;
}

export function planStyle(plan: Plan, moment: Moment): Record<string, CssValue> {
  const style: Record<string, CssValue> = {};
  for (const property in plan.tracks) {
    const value = valueAt(plan, property, moment);
    if (value !== undefined) style[property] = value;
  }
  return style;
}
