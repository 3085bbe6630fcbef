// The stylesheet of one animation.
import type { PhaseName } from "@scrollreel/core";
import {
  createPlan,
  describeError,
  fail,
  memo,
  planStyle,
  spread,
  writtenValue,
  type Circumstances,
  type CssValue,
  type MaybeAnimation,
  type Plan,
  type ScrollKeyframe,
} from "@scrollreel/core/internal";
import { mayWiden } from "@scrollreel/dom/internal";
import { PHASES_AXIS } from "./axis.js";
import { clipsFilter, FOLLOWS_FILTER_VARIABLE, withFilterVariable } from "./clipped-filter.js";
import { cssEffectsOf, type CssEffect } from "./effects.js";
import { withTracks } from "./layers.js";
import { isPlaced, restingPlace } from "./pins.js";
import { inState, SCENE, TIMELINE, whereItScrolls, withViewTimelines } from "./scene-styles.js";
import { declarationText, mediaText, nameFor } from "./text.js";

export type CssProgress = PhaseName | number;

export interface AnimationRules {
  /** The class that the rules select. */
  name: string;
  css: string;
  /** Whether the element needs `pathLength`, which only an attribute can set. */
  drawsPath: boolean;
  /** What is wrong with the animation. There are then no rules, so that the content shows at rest. */
  mistake?: string;
}

/** Each combination of an animation's media queries needs rules of its own. */
const MOST_QUERIES = 6;
/** Two keyframes with one selector would be merged, so the first of a jump stands this much earlier. */
const NUDGE = 0.001;
/** Stands for the class until the rules are whole, and can be named. Users' values cannot hold it. */
const SELF = "&self";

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

function animationText(effects: readonly NamedEffect[]): string {
  if (effects.length === 0) return "animation:none";
  const list = (each: (effect: NamedEffect) => string): string => effects.map(each).join(",");
  return (
    `animation:${list(({ name }) => `${name} linear both`)};animation-timeline:${TIMELINE};` +
    `animation-range:${list(({ axis, from, to }) => `${axis.offsetOf(from)} ${axis.offsetOf(to)}`)};` +
    `animation-composition:${list(({ additive }) => (additive ? "add" : "replace"))}`
  );
}

/** Adds its keyframes to `keyframes`, by name. */
function runningRules(
  plan: Plan,
  selector: string,
  progress: CssProgress | undefined,
  keyframes: Map<string, string>,
): string {
  if (typeof progress === "number")
    return `${selector}{${styleText(planStyle(plan, spread(plan, progress), writtenValue))}}`;
  const effects: NamedEffect[] = [];
  for (const effect of cssEffectsOf(clipsFilter(plan) ? withFilterVariable(plan) : plan, progress)) {
    const text = keyframesText(effect);
    const name = nameFor(text);
    keyframes.set(name, text);
    effects.push({ ...effect, name });
  }
  const rule = (condition: string, running: NamedEffect[]): string =>
    `@container ${condition}{${selector}{${animationText(running)}}}`;
  // Two animations of one property run on the main thread, so an entrance and an exit take turns where they can.
  const { inEnd } = PHASES_AXIS.marks;
  const entering = effects.filter(({ axis, from }) => axis !== PHASES_AXIS || from < inEnd);
  const entered = effects.filter(({ axis, to }) => axis !== PHASES_AXIS || to > inEnd);
  const takesTurns = entering.length < effects.length && entered.length < effects.length;
  const turns = takesTurns ? rule(inState("entering"), entering) + rule(inState("entered"), entered) : "";
  const follows = clipsFilter(plan) ? `${selector}{${FOLLOWS_FILTER_VARIABLE}}` : "";
  return follows + whereItScrolls(rule(`not ${inState("far")}`, effects) + turns);
}

/** Every subset, each after its own subsets, so that the cascade picks the largest one that matches. */
function combinationsOf(queries: readonly string[]): string[][] {
  if (queries.length > MOST_QUERIES) {
    fail(
      `an animation asks ${queries.length} media queries. Use at most ${MOST_QUERIES}, or the Animator of "scrollreel".`,
    );
  }
  return queries.reduce<string[][]>((sets, query) => [...sets, ...sets.map((set) => [...set, query])], [[]]);
}

function stylesheet(variants: Map<string[], Plan>, progress: CssProgress | undefined): string {
  const plans = [...variants.values()];
  // A pin's own box does not travel, so it cannot be its own scene.
  const selector = plans.some(isPlaced) ? `:where([${SCENE}]) ${SELF}` : SELF;
  const keyframes = new Map<string, string>();
  let rules = "";
  for (const [queries, plan] of variants) {
    const essential = withTracks(plan, (tracks) => tracks.filter((track) => track.essential));
    const moving = `@media (prefers-reduced-motion:no-preference){${runningRules(plan, selector, progress, keyframes)}}`;
    const reduced =
      essential.tracks.size > 0
        ? `@media (prefers-reduced-motion){${runningRules(essential, selector, progress, keyframes)}}`
        : "";
    const resting = isPlaced(plan) ? `@media screen{${selector}{${styleText(restingPlace(plan))}}}` : "";
    const variant = resting + withViewTimelines(moving + reduced);
    rules += queries.reduce((inner, query) => `@media ${mediaText(query)}{${inner}}`, variant);
  }
  if (plans.some(isPlaced)) rules += `[${SCENE}=y]:has(${SELF}),[${SCENE}=x]:has(${SELF}){position:relative}`;
  // A page clips its own content. Anywhere else, travel would make the window scroll sideways.
  if (plans.some(mayWiden)) rules += `body:has(${SELF}:not([${SCENE}=page] *,[${SCENE}=x] *)){overflow-x:clip}`;
  // What the keyboard has reached stands at rest, so the browser can scroll it into sight.
  if (keyframes.size > 0) rules += `${SELF}:is(:focus-visible,:has(:focus-visible)){animation:none}`;
  return Array.from(keyframes, ([name, text]) => `@keyframes ${name}{${text}}`).join("") + rules;
}

function compile(animation: MaybeAnimation, circumstances: Circumstances, progress?: CssProgress): AnimationRules {
  const { live, outline } = createPlan(animation, circumstances);
  const variants = new Map(
    combinationsOf(outline.queries).map((matching) => [
      matching,
      createPlan(animation, { ...circumstances, matching }),
    ]),
  );
  const plans = [...variants.values()];
  for (const { mistake } of plans) if (mistake) fail(mistake);
  if (live)
    fail('CSS cannot call a function. Pass the animation through precompute(), or use the Animator of "scrollreel".');
  const css = stylesheet(variants, progress);
  const name = nameFor(css);
  return {
    name,
    css: css.replaceAll(SELF, `.${name}`),
    drawsPath: plans.some((plan) => plan.tracks.has("pathLength")),
  };
}

const known = /* #__PURE__ */ new WeakMap<Plan, Map<CssProgress | undefined, AnimationRules>>();

/** Never throws: see `mistake`. */
export function animationRules(
  animation: MaybeAnimation,
  circumstances: Circumstances,
  progress?: CssProgress,
): AnimationRules {
  const create = (): AnimationRules => {
    try {
      return compile(animation, circumstances, progress);
    } catch (error) {
      return { name: "", css: "", drawsPath: false, mistake: describeError(error) };
    }
  };
  // Numbers have no end of values, and their rules cost little.
  if (typeof progress === "number") return create();
  const byProgress = memo(
    known,
    createPlan(animation, circumstances),
    () => new Map<CssProgress | undefined, AnimationRules>(),
  );
  return memo(byProgress, progress, create);
}
