// A played entrance as a CSS animation, which needs no script and so runs from the first paint.
import { linear } from "@scrollreel/core";
import { createPlan, lerp, sameData, valueAt, writtenValue, type Plan, type Track } from "@scrollreel/core/internal";
import type { Planned } from "../drivers/binding.js";
import { isVariable } from "../drivers/css.js";
import { isPlacement } from "../drivers/pins.js";
import type { PlaySettings } from "../drivers/play-options.js";
import type { ProgressSource } from "../drivers/progress-source.js";
import { mayWiden } from "../drivers/travel.js";
import { declarationText, inMedia, mediaCombinations, NAME, nameRules } from "./text.js";

/** Its value is the name of the entrance that a server's stylesheet is playing on the element. */
export const ENTRANCE_ATTRIBUTE = "data-scrollreel-entrance";

export const WHERE_IT_PLAYS = "@media screen and (prefers-reduced-motion:no-preference)";

/** A curve is followed by this many straight pieces, which is about one for each frame of a usual entrance. */
const SAMPLES = 40;

const evenShares = (count: number): number[] => Array.from({ length: count + 1 }, (_, index) => index / count);

/** Whether we mix a track as text where CSS would jump. */
export function cssCannotMix({ property, segments }: Track): boolean {
  return segments.some(({ from, mix }) => mix && (isVariable(property) || String(from).includes("gradient(")));
}

function timingFunctionOf({ ease }: Track): string {
  return ease === linear ? "linear" : `linear(${evenShares(SAMPLES).map((share) => Number(ease(share).toFixed(3)))})`;
}

/** The timing function by which a browser can run all of a property's tracks between their two keyframes, if any. */
function sharedTimingFunction([first, ...others]: readonly Track[]): string | undefined {
  function isOneRun(track: Track): boolean {
    const { segments, ease } = track;
    // The keyframes hold the eased ends, which are the author's own only if the curve goes from 0 to 1.
    if (segments.length !== 1 || ease(0) !== 0 || ease(1) !== 1 || cssCannotMix(track)) return false;
    // A `none` drops out of a composed list, and a browser would then pair the other functions wrongly.
    return others.length === 0 || segments.every(({ from, to }) => from !== "none" && to !== "none");
  }
  if (!first || !isOneRun(first)) return undefined;
  const timing = timingFunctionOf(first);
  const agree = others.every(
    (track) => isOneRun(track) && sameData(track.range, first.range) && timingFunctionOf(track) === timing,
  );
  return agree ? timing : undefined;
}

/** The shares of the entrance at which a track needs a keyframe. */
function sharesOf(track: Track, hasTimingFunction: boolean): number[] {
  const { range, ease, segments } = track;
  const bends = ease !== linear || segments.length === 0 || cssCannotMix(track);
  // What we cannot mix as text is left to the browser, between the author's own keyframes.
  const isSampled = bends && !hasTimingFunction && segments.every(({ mix }) => mix);
  return evenShares(isSampled ? SAMPLES : segments.length).map((share) => lerp(...range, share));
}

/** The body of a `@keyframes` rule, for the properties that `in` sets. Other phases stand as `through` says. */
export function entranceKeyframes(plan: Plan, through: number): string {
  let text = "";
  for (const [property, tracks] of plan.tracks) {
    const entering = tracks.filter(({ phase }) => phase === "in");
    // A pin is not the clock's, and `pathLength` is an attribute.
    if (entering.length === 0 || isPlacement(plan, property) || property === "pathLength") continue;
    const moving = entering.filter(({ moves }) => moves);
    const timing = sharedTimingFunction(moving);
    const shares = moving.flatMap((track) => sharesOf(track, timing !== undefined));
    for (const share of new Set([0, ...shares, 1])) {
      const value = valueAt(plan, property, { in: share, hold: 0, out: 0, through, entering: true }, writtenValue);
      const easing = timing && share === shares[0] ? `;animation-timing-function:${timing}` : "";
      if (value !== undefined) text += `${lerp(0, 100, share)}%{${declarationText(property, value)}${easing}}`;
    }
  }
  return text;
}

/**
 * The body's clip goes to the viewport, which a phone still widens to what overflows. So there the body's child clips
 * too. A clip on the root would serve as well, but would make a body with `overflow: hidden` a scroller.
 */
function overflowGuardRules(selector: string): string {
  return `body:has(${selector}){overflow-x:clip}@media (pointer:coarse){body>:has(${selector}){overflow-x:clip}}`;
}

export interface ServedRules {
  /** The value for the element's `ENTRANCE_ATTRIBUTE`. */
  name: string;
  css: string;
}

/**
 * The rules that play an entrance until a script takes over, or nothing if they cannot be written. `playRules` gets
 * the element's selector, and the name and plan of the keyframes. Any keyframes of its own must start with that name too.
 */
export function servedRules(
  { animation, options, plan: { info } }: Planned,
  { scene }: ProgressSource,
  playRules: (selector: string, keyframes: string, plan: Plan) => string,
): ServedRules | undefined {
  const selector = `[${ENTRANCE_ATTRIBUTE}=${NAME}]`;

  function variant(matching: string[], index: number): string {
    const plan = createPlan(animation, { ...options, matching });
    const keyframes = `${NAME}-${index}`;
    const guard = mayWiden(plan) ? overflowGuardRules(selector) : "";
    const frames = entranceKeyframes(plan, scene.initialState?.through ?? 0);
    return inMedia(matching, `@keyframes ${keyframes}{${frames}}${playRules(selector, keyframes, plan)}${guard}`);
  }

  try {
    const { name, css } = nameRules(mediaCombinations(info.queries).map(variant).join(""));
    // With scripts off, nothing would make an entrance further down wait to be seen, and the content simply shows.
    return { name, css: `${WHERE_IT_PLAYS} and (scripting:enabled){${css}}` };
  } catch {
    // The content shows at rest. A script reports what is wrong with a value when it comes to write it.
    return undefined;
  }
}

/** By default it fills backwards only. Chromium counts text as painted when it repaints, as the animation lets go. */
export function playedAnimation(keyframes: string, { duration, delay }: PlaySettings, fill = "backwards"): string {
  return `${keyframes} ${duration}ms linear ${delay}ms ${fill}`;
}
