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
export interface Outline {
  phases: ReadonlySet<PhaseName>;
  queries: readonly string[];
}

/** An animation, checked and ready to be evaluated. */
export interface Plan {
  /** The same for equal data in equal circumstances, whatever functions it holds. */
  key: string;
  /** Whether it holds any function. */
  live: boolean;
  /** By property, in the order that transforms compose. */
  tracks: ReadonlyMap<string, readonly Track[]>;
  /** Those of `in`, `hold` and `out` that the animation has. */
  phases: readonly PhaseName[];
  /** Those that have tracks. */
  properties: readonly string[];
  outline: Outline;
  /** What is wrong with the animation. The plan then has no tracks, so that the content shows at rest. */
  mistake?: string;
}

/** What a plan depends on besides its animation. */
export interface Circumstances {
  /** Properties to leave alone. Default: none. */
  omit?: readonly string[];
  /** The media queries of `when` that match. Default: none. */
  matching?: readonly string[];
  /** Whether CSS gives the element its own `x` and `y`, as it does an SVG `rect`. Default: false. */
  svgBox?: boolean;
  /** What stands still: "motion" under reduced motion, "all" on paper. Default: nothing. */
  still?: "motion" | "all";
}

const MOST_CACHED_PLANS = 500;
const byData = /* #__PURE__ */ new Map<string, Plan>();
const byIdentity = /* #__PURE__ */ new WeakMap<object, Map<string, Plan>>();

function tracksOf(parts: readonly Part[], { omit = [], svgBox, still }: Circumstances): Plan["tracks"] {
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

function outlineOf(parts: readonly Part[]): Outline {
  return {
    phases: new Set(parts.map(({ phase }) => phase)),
    queries: [...new Set(parts.flatMap(({ media = [] }) => media))],
  };
}

function compile(animation: MaybeAnimation, circumstances: Circumstances): Omit<Plan, "key" | "live"> {
  const { matching = [] } = circumstances;
  const all = partsOf(animation);
  const parts = all.filter(({ media = [] }) => media.every((query) => matching.includes(query)));
  if (process.env.NODE_ENV !== "production") warnOfHiddenParts(all);
  const tracks = tracksOf(parts, circumstances);
  return {
    tracks,
    properties: [...tracks.keys()],
    phases: phasesInTurn(parts),
    outline: outlineOf(all),
  };
}

/** Empty for the usual circumstances, in which every element asks for its plan several times as it mounts. */
function keyOf({ omit = [], matching = [], svgBox = false, still }: Circumstances): string {
  const usual = omit.length === 0 && matching.length === 0 && !svgBox && !still;
  return usual ? "" : JSON.stringify([omit, matching, svgBox, still]);
}

/** Siblings mostly share an animation, often written inline, so equal data is compiled once. */
function planForData(animation: MaybeAnimation, circumstances: Circumstances): Plan {
  let live = false;
  const data = JSON.stringify(animation, (_, value: unknown) => {
    if (typeof value !== "function") return value;
    live = true;
    return "function";
  });
  const key = `${keyOf(circumstances)} ${data}`;
  const create = (): Plan => ({ key, live, ...compile(animation, circumstances) });
  if (live) return create();
  if (byData.size > MOST_CACHED_PLANS) byData.clear();
  return memo(byData, key, create);
}

function planOrMistake(animation: MaybeAnimation, circumstances: Circumstances): Plan {
  try {
    return planForData(animation, circumstances);
  } catch (error) {
    return { key: "", live: false, ...compile(undefined, {}), mistake: describeError(error) };
  }
}

/** Never throws: see `mistake`. */
export function createPlan(animation: MaybeAnimation, circumstances: Circumstances = {}): Plan {
  if (!animation || typeof animation !== "object") return planOrMistake(animation, circumstances);
  const plans = memo(byIdentity, animation, () => new Map<string, Plan>());
  return memo(plans, keyOf(circumstances), () => planOrMistake(animation, circumstances));
}
