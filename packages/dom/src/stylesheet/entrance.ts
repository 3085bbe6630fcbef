// A played entrance as a CSS animation, which needs no script and so runs from the first paint.
import { linear } from "@scrollreel/core";
import { createPlan, lerp, valueAt, writtenValue, type Plan, type Track } from "@scrollreel/core/internal";
import type { Planned } from "../drivers/binding.js";
import { isPlacement } from "../drivers/pins.js";
import type { PlaySettings } from "../drivers/play-options.js";
import type { ProgressSource } from "../drivers/progress-source.js";
import { mayWiden } from "../drivers/travel.js";
import { declarationText, inMedia, mediaCombinations, nameFor } from "./text.js";

/** Its value is the name of the entrance that a server's stylesheet is playing on the element. */
export const ENTRANCE_ATTRIBUTE = "data-scrollreel-entrance";

export const WHERE_IT_PLAYS = "@media screen and (prefers-reduced-motion:no-preference)";

/** An eased track is followed by this many straight pieces, which is about one for each frame of a usual entrance. */
const SAMPLES = 40;

/** The shares of the entrance at which a track needs a keyframe. */
function sharesOf({ range: [from, to], ease, exact, segments }: Track): number[] {
  // What we cannot mix as text is left to the browser, between the author's own keyframes.
  const isSampled = segments.every(({ mix }) => mix) && (ease !== linear || !exact || segments.length === 0);
  const count = isSampled ? SAMPLES : segments.length;
  return Array.from({ length: count + 1 }, (_, index) => from + ((to - from) * index) / count);
}

/** The body of a `@keyframes` rule, for the properties that `in` sets. Other phases stand as `through` says. */
export function entranceKeyframes(plan: Plan, through: number): string {
  let text = "";
  for (const [property, tracks] of plan.tracks) {
    const entering = tracks.filter(({ phase }) => phase === "in");
    // A pin is not the clock's, and `pathLength` is an attribute.
    if (entering.length === 0 || isPlacement(plan, property) || property === "pathLength") continue;
    for (const share of new Set([0, ...entering.filter(({ moves }) => moves).flatMap(sharesOf), 1])) {
      const value = valueAt(plan, property, { in: share, hold: 0, out: 0, through, entering: true }, writtenValue);
      if (value !== undefined) text += `${lerp(0, 100, share)}%{${declarationText(property, value)}}`;
    }
  }
  return text;
}

export interface ServedRules {
  /** The value for the element's `ENTRANCE_ATTRIBUTE`. */
  name: string;
  css: string;
}

/** Stands for the name until the rules are whole, and can be named. Users' values cannot hold it. */
const NAME = "&name";

/**
 * The rules that play an entrance until a script takes over, or nothing if they cannot be written. `playRules` gets
 * the element's selector and the name of the keyframes. Any keyframes of its own must start with that name too.
 */
export function servedRules(
  { animation, options, plan: { info } }: Planned,
  { scene }: ProgressSource,
  playRules: (selector: string, keyframes: string) => string,
): ServedRules | undefined {
  const selector = `[${ENTRANCE_ATTRIBUTE}=${NAME}]`;

  function variant(matching: string[], index: number): string {
    const plan = createPlan(animation, { ...options, matching });
    const keyframes = `${NAME}-${index}`;
    const guard = mayWiden(plan) ? `body:has(${selector}){overflow-x:clip}` : "";
    return inMedia(
      matching,
      `@keyframes ${keyframes}{${entranceKeyframes(plan, scene.initialState?.through ?? 0)}}${playRules(selector, keyframes)}${guard}`,
    );
  }

  try {
    const css = mediaCombinations(info.queries).map(variant).join("");
    const name = nameFor(css);
    // With scripts off, nothing would make an entrance further down wait to be seen, and the content simply shows.
    return { name, css: `${WHERE_IT_PLAYS} and (scripting:enabled){${css.replaceAll(NAME, name)}}` };
  } catch {
    // The content shows at rest. A script reports what is wrong with a value when it comes to write it.
    return undefined;
  }
}

/** It fills backwards only. Chromium counts text as painted when it repaints, which it does as the animation lets go. */
export function playedAnimation(keyframes: string, { duration, delay }: PlaySettings): string {
  return `${keyframes} ${duration}ms linear ${delay}ms backwards`;
}
