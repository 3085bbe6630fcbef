import { memo } from "../memo.js";
import type { PhaseName } from "../phases.js";
import { declarationsOf } from "./declarations.js";
import { describeError } from "./mistakes.js";
import { warnOfHiddenParts } from "./misuse.js";
import type { MaybeAnimation, Part } from "./model.js";
import { partsOf, phasesInTurn } from "./parts.js";
import { isMotion, standStill } from "./still.js";
import { createTrack, type Track } from "./track.js";
import { assignTurns } from "./turns.js";

/** What an animation holds, whichever of its media queries match. */
export interface AnimationInfo {
  phases: ReadonlySet<PhaseName>;
  properties: readonly string[];
  queries: readonly string[];
}

/** An animation, checked and ready to be evaluated. */
export interface Plan {
  /** The same for equal data and equal options, whatever functions it holds. */
  key: string;
  /** Whether it holds any function. */
  live: boolean;
  /** Whether all of its tracks are `exact`. */
  exact: boolean;
  /** By property, in the order that transforms compose. */
  tracks: ReadonlyMap<string, readonly Track[]>;
  /** Those of `in`, `hold` and `out` that the animation has. */
  phases: readonly PhaseName[];
  /** Those that have tracks. */
  properties: readonly string[];
  info: AnimationInfo;
  /** What is wrong with the animation. The plan then has no tracks, so that the content shows at rest. */
  mistake?: string;
}

/** What a plan depends on besides its animation. */
export interface PlanOptions {
  /** Properties to leave alone. Default: none. */
  omit?: readonly string[];
  /** The media queries of `when` that match. Default: none. */
  matching?: readonly string[];
  /** Whether CSS gives the element its own `x` and `y`, as it does an SVG `rect`. Default: false. */
  svgBox?: boolean;
  /** What stands still: "motion" under reduced motion, "all" on paper. Default: nothing. */
  still?: "motion" | "all";
}

const MOST_CACHED_PLANS = 1000;
const byData = /* #__PURE__ */ new Map<string, Plan>();
const byIdentity = /* #__PURE__ */ new WeakMap<object, Map<string, Plan>>();

function tracksOf(parts: readonly Part[], { omit = [], svgBox, still }: PlanOptions): Plan["tracks"] {
  const tracks = new Map<string, Track[]>();
  for (const part of parts) {
    for (const declaration of declarationsOf(part.style, svgBox)) {
      if (omit.includes(declaration.property)) continue;
      const moving = createTrack(declaration, part);
      const stands = still === "all" || (still === "motion" && isMotion(moving));
      const track = stands ? standStill(moving) : moving;
      if (track) memo(tracks, track.property, () => []).push(track);
    }
  }
  for (const [property, list] of tracks) tracks.set(property, assignTurns(list));
  return tracks;
}

function infoOf(parts: readonly Part[], svgBox: boolean | undefined): AnimationInfo {
  const declarations = parts.flatMap(({ style }) => declarationsOf(style, svgBox));
  return {
    phases: new Set(parts.map(({ phase }) => phase)),
    properties: [...new Set(declarations.map(({ property }) => property))],
    queries: [...new Set(parts.flatMap(({ media = [] }) => media))],
  };
}

function compile(animation: MaybeAnimation, options: PlanOptions): Omit<Plan, "key" | "live"> {
  const { matching = [], svgBox } = options;
  const all = partsOf(animation);
  const parts = all.filter(({ media = [] }) => media.every((query) => matching.includes(query)));
  if (process.env.NODE_ENV !== "production") warnOfHiddenParts(all);
  const tracks = tracksOf(parts, options);
  const exact = [...tracks.values()].flat().every((track) => track.exact);
  return { tracks, exact, properties: [...tracks.keys()], phases: phasesInTurn(parts), info: infoOf(all, svgBox) };
}

/** Empty for the usual options. */
function keyOf({ omit = [], matching = [], svgBox = false, still }: PlanOptions): string {
  const usual = omit.length === 0 && matching.length === 0 && !svgBox && !still;
  return usual ? "" : JSON.stringify([omit, matching, svgBox, still]);
}

function holdsFunction(data: unknown): boolean {
  if (typeof data !== "object" || data === null) return typeof data === "function";
  const values = Array.isArray(data) ? data : Object.values(data);
  return values.some(holdsFunction);
}

const nameFunctions = (_: string, value: unknown): unknown => (typeof value === "function" ? "function" : value);

/** Siblings mostly share an animation, often written inline, so equal data is compiled once. */
function planForData(animation: MaybeAnimation, options: PlanOptions, previous: Plan | undefined): Plan {
  // This comes first, since it refuses a circular structure. With a replacer it takes several times as long.
  const data = JSON.stringify(animation);
  const live = holdsFunction(animation);
  const key = keyOf(options) + (live ? JSON.stringify(animation, nameFunctions) : data);
  const create = (): Plan => ({ key, live, ...compile(animation, options) });
  if (live) return create();
  if (key === previous?.key && !previous.live) return previous;
  const plan = memo(byData, key, create);
  // A map lists its oldest key first.
  if (byData.size > MOST_CACHED_PLANS) byData.delete(byData.keys().next().value ?? key);
  return plan;
}

function planOrMistake(animation: MaybeAnimation, options: PlanOptions, previous: Plan | undefined): Plan {
  try {
    return planForData(animation, options, previous);
  } catch (error) {
    return { key: "", live: false, ...compile(undefined, {}), mistake: describeError(error) };
  }
}

/**
 * Never throws: see `mistake`. `previous` is the plan that the caller holds. It is reused while the data is equal, so
 * that a render compiles nothing again, however many different animations a page has.
 */
export function createPlan(animation: MaybeAnimation, options: PlanOptions = {}, previous?: Plan): Plan {
  if (!animation || typeof animation !== "object") return planOrMistake(animation, options, previous);
  const plans = memo(byIdentity, animation, () => new Map<string, Plan>());
  return memo(plans, keyOf(options), () => planOrMistake(animation, options, previous));
}
