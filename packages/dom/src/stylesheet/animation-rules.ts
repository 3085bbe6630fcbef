// The stylesheet of one animation.
import type { PhaseName } from "@scrollreel/core";
import {
  createPlan,
  describeError,
  fail,
  isReleasedAt,
  memo,
  planStyle,
  spread,
  writtenValue,
  type CssValue,
  type MaybeAnimation,
  type Plan,
  type PlanOptions,
  type Track,
} from "@scrollreel/core/internal";
import type { Planned } from "../drivers/binding.js";
import type { PlaySettings } from "../drivers/play-options.js";
import { mayWiden } from "../drivers/travel.js";
import type { ScrollKeyframe } from "../keyframes/keyframes.js";
import { offsetToCss } from "../scroll/options.js";
import { PHASES_AXIS } from "./axis.js";
import { clipsFilter, FOLLOWS_FILTER_VARIABLE, withFilterVariable } from "./clipped-filter.js";
import { cssEffectsOf, type CssEffect } from "./effects.js";
import { entranceKeyframes, playedAnimation, WHERE_IT_PLAYS } from "./entrance.js";
import { withTracks } from "./layers.js";
import { isPlaced, restingPlace } from "./pins.js";
import { inState, SCENE, TIMELINE, whereItScrolls, withViewTimelines } from "./scene-styles.js";
import { declarationText, FOCUSED, inMedia, mediaCombinations, NAME, nameFor, nameRules, valueText } from "./text.js";

export type CssProgress = PhaseName | number;

/** What runs an animation, besides the scene. */
export interface CssTiming {
  progress?: CssProgress;
  play?: PlaySettings;
}

export interface AnimationRules {
  /** The class that the rules select. */
  name: string;
  css: string;
  /** Whether the element needs `pathLength`, which only an attribute can set. */
  drawsPath: boolean;
  /** What is wrong with the animation. There are then no rules, so that the content shows at rest. */
  mistake?: string;
}

/** Two keyframes with one selector would be merged, so the first of a jump stands this much earlier. */
const NUDGE = 0.001;
/** The element, by its class. */
const SELF = /* #__PURE__ */ ".".concat(NAME);

function styleText(style: Record<string, CssValue>): string {
  return Object.entries(style)
    .map(([property, value]) => declarationText(property, value))
    .join(";");
}

function keyframesText({ axis, keyframes }: CssEffect): string {
  const block = (property: string, { position, value, easing }: ScrollKeyframe, next?: ScrollKeyframe): string => {
    const offset = axis.offsetOf(next?.position === position ? position - NUDGE : position);
    return `${offset}{${declarationText(property, value)}${easing ? `;animation-timing-function:${easing}` : ""}}`;
  };
  const blocks = [...keyframes].flatMap(([property, list]) =>
    list.map((each, index) => block(property, each, list[index + 1])),
  );
  return blocks.join("");
}

interface NamedEffect extends CssEffect {
  name: string;
}

/** One item in the lists of an element's `animation-*` properties. */
interface ListedAnimation {
  animation: string;
  timeline: string;
  range: string;
  composition: string;
  trigger: string;
}

function listed({ name, axis, from, to, additive }: NamedEffect): ListedAnimation {
  const range = `${axis.offsetOf(from)} ${axis.offsetOf(to)}`;
  return {
    animation: `${name} linear both`,
    timeline: TIMELINE,
    range,
    composition: additive ? "add" : "replace",
    trigger: "none",
  };
}

function animationText(animations: readonly ListedAnimation[]): string {
  if (animations.length === 0) return "animation:none";
  const list = (field: keyof ListedAnimation): string => animations.map((each) => each[field]).join(",");
  const hasTrigger = animations.some(({ trigger }) => trigger !== "none");
  return (
    `animation:${list("animation")};animation-timeline:${list("timeline")};animation-range:${list("range")};` +
    `animation-composition:${list("composition")}${hasTrigger ? `;animation-trigger:${list("trigger")}` : ""}`
  );
}

const TRIGGER = "--scrollreel-play";

/**
 * A trigger that fires at the `start` line, or once the element is wholly in view, which even the foot of a page can be.
 * For an entrance that plays once the range has no end, so that a jump past the element fires it too.
 */
function triggerText({ once, start = "100%" }: PlaySettings): string {
  const past = `100svh - ${valueText("start", offsetToCss(start, "svh"))}`;
  const ranges = `entry min(max(1px,${past}),100% - 1px) cover ${once ? "9999999px" : "100% / cover"}`;
  return `timeline-trigger:${TRIGGER} view(y 0px) ${ranges};trigger-scope:${TRIGGER}`;
}

/** The rules of one animation, as they are gathered. */
interface Sheet extends CssTiming {
  selector: string;
  /** By name. */
  keyframes: Map<string, string>;
}

function addKeyframes({ keyframes }: Sheet, text: string): string {
  const name = nameFor(text);
  keyframes.set(name, text);
  return name;
}

/** A browser without triggers plays it at once. `scrolled` is the rest of the animation. */
function playedEntrance(
  entrance: Plan,
  scrolled: Plan,
  play: PlaySettings,
  sheet: Sheet,
): { listed: ListedAnimation[]; css: string } {
  // A transform adds to those that follow the scroll. Any other property must replace, so it has an animation of its own.
  const composes = scrolled.tracks.get("transform")?.some(({ phase }) => phase !== "out") === true;
  const adds = ({ property }: Track): boolean => composes && property === "transform";
  const layers = {
    replace: withTracks(entrance, (tracks) => tracks.filter((track) => !adds(track))),
    add: withTracks(entrance, (tracks) => tracks.filter(adds)),
  };
  const named = Object.entries(layers)
    .filter(([, layer]) => layer.tracks.size > 0)
    .map(([composition, layer]) => ({ composition, name: addKeyframes(sheet, entranceKeyframes(layer, 0)) }));
  const trigger = `${TRIGGER} ${play.once ? "play-once" : "play-forwards reset"}`;
  const listed = named.map(({ name, composition }) => ({
    animation: playedAnimation(name, play),
    timeline: "auto",
    range: "normal",
    composition,
    trigger,
  }));
  // With no exit to hand over to, it keeps whatever of its last frame is not the author's own look.
  const end = spread(entrance, 1);
  const keeps = (property: string): boolean =>
    !scrolled.phases.includes("out") && property !== "pathLength" && !isReleasedAt(entrance, property, end);
  const kept = Object.entries(planStyle(entrance, end, writtenValue)).filter(([property]) => keeps(property));
  const declarations = [triggerText(play), animationText(listed), styleText(Object.fromEntries(kept))];
  // It stays in the list while the keyboard is there, or it would play again when the focus leaves.
  const focused = `${SELF}${FOCUSED}{animation:${named.map(({ name }) => `${name} 0s`)}!important}`;
  return { listed, css: `${WHERE_IT_PLAYS}{${sheet.selector}{${declarations.join(";")}}${focused}}` };
}

/** `played` is in every list, since an animation that leaves it and comes back starts again. */
function scrolledRules(plan: Plan, sheet: Sheet, played: ListedAnimation[] = []): string {
  const { selector, progress } = sheet;
  if (typeof progress === "number")
    return `${selector}{${styleText(planStyle(plan, spread(plan, progress), writtenValue))}}`;
  const unnamed = cssEffectsOf(clipsFilter(plan) ? withFilterVariable(plan) : plan, progress);
  const effects = unnamed.map((effect) => ({ ...effect, name: addKeyframes(sheet, keyframesText(effect)) }));
  const rule = (condition: string, running: NamedEffect[]): string =>
    `@container ${condition}{${selector}{${animationText([...running.map(listed), ...played])}}}`;
  // Two animations of one property run on the main thread, so an entrance and an exit take turns where they can.
  const { inEnd } = PHASES_AXIS.marks;
  const entering = effects.filter(({ axis, from }) => axis !== PHASES_AXIS || from < inEnd);
  const entered = effects.filter(({ axis, to }) => axis !== PHASES_AXIS || to > inEnd);
  const takesTurns = entering.length < effects.length && entered.length < effects.length;
  const turns = takesTurns ? rule(inState("entering"), entering) + rule(inState("entered"), entered) : "";
  const follows = clipsFilter(plan) ? `${selector}{${FOLLOWS_FILTER_VARIABLE}}` : "";
  return follows + whereItScrolls(rule(`not ${inState("far")}`, effects) + turns);
}

function variantRules(plan: Plan, sheet: Sheet): string {
  // A pin follows the scroll, whatever plays.
  const isPlayed = ({ phase, moves }: Track): boolean =>
    sheet.play !== undefined && phase === "in" && (moves || !isPlaced(plan));
  const scrolled = withTracks(plan, (tracks) => tracks.filter((track) => !isPlayed(track)));
  const entrance = { ...withTracks(plan, (tracks) => tracks.filter(isPlayed)), phases: ["in" as const] };
  const played =
    sheet.play && entrance.tracks.size > 0 ? playedEntrance(entrance, scrolled, sheet.play, sheet) : undefined;
  const essential = withTracks(scrolled, (tracks) => tracks.filter((track) => track.essential));
  const moving = `@media (prefers-reduced-motion:no-preference){${scrolledRules(scrolled, sheet, played?.listed)}}`;
  const reduced =
    essential.tracks.size > 0 ? `@media (prefers-reduced-motion){${scrolledRules(essential, sheet)}}` : "";
  const resting = isPlaced(plan) ? `@media screen{${sheet.selector}{${styleText(restingPlace(plan))}}}` : "";
  return resting + (played?.css ?? "") + withViewTimelines(moving + reduced);
}

function stylesheet(variants: Map<string[], Plan>, timing: CssTiming): string {
  const plans = [...variants.values()];
  // A pin's own box does not travel, so it cannot be its own scene.
  const selector = plans.some(isPlaced) ? `:where([${SCENE}]) ${SELF}` : SELF;
  const keyframes = new Map<string, string>();
  let rules = "";
  for (const [queries, plan] of variants)
    rules += inMedia(queries, variantRules(plan, { ...timing, selector, keyframes }));
  if (plans.some(isPlaced)) rules += `[${SCENE}=y]:has(${SELF}),[${SCENE}=x]:has(${SELF}){position:relative}`;
  // A page clips its own content. Anywhere else, travel would make the window scroll sideways.
  if (plans.some(mayWiden)) rules += `body:has(${SELF}:not([${SCENE}=page] *,[${SCENE}=x] *)){overflow-x:clip}`;
  // What the keyboard has reached stands at rest, so the browser can scroll it into sight.
  if (keyframes.size > 0) rules += `${SELF}${FOCUSED}{animation:none}`;
  return Array.from(keyframes, ([name, text]) => `@keyframes ${name}{${text}}`).join("") + rules;
}

function compile(animation: MaybeAnimation, options: PlanOptions, timing: CssTiming): AnimationRules {
  const { live, info } = createPlan(animation, options);
  const variants = new Map(
    mediaCombinations(info.queries).map((matching) => [matching, createPlan(animation, { ...options, matching })]),
  );
  const plans = [...variants.values()];
  for (const { mistake } of plans) if (mistake) fail(mistake);
  if (live)
    fail('CSS cannot call a function. Pass the animation through precompute(), or use the Animator of "scrollreel".');
  const drawsPath = plans.some((plan) => plan.tracks.has("pathLength"));
  return { ...nameRules(stylesheet(variants, timing)), drawsPath };
}

const known = /* #__PURE__ */ new WeakMap<Plan, Map<string, AnimationRules>>();

/** Never throws: see `mistake`. */
export function animationRules({ animation, options, plan }: Planned, timing: CssTiming): AnimationRules {
  const create = (): AnimationRules => {
    try {
      return compile(animation, options, timing);
    } catch (error) {
      return { name: "", css: "", drawsPath: false, mistake: describeError(error) };
    }
  };
  // Numbers have no end of values, and their rules cost little.
  if (typeof timing.progress === "number") return create();
  const byTiming = memo(known, plan, () => new Map<string, AnimationRules>());
  return memo(byTiming, JSON.stringify(timing), create);
}
