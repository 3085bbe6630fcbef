// A property that applies has an effect that fills both ways, which is cancelled when the property stops applying.
// An effect cannot be left to run out by itself: after a jump past its end, Chromium goes on painting its last value.
import { easedKeyframesOf, endOfRest, keyframesOf, memo, type Plan } from "@scrollreel/core/internal";
import type { Layout } from "../../scroll/layout.js";
import type { Frame } from "../frame.js";
import { createEffect, type Effect, type EffectData } from "./effect.js";

/** One effect is cheaper than several, but a single property of another kind would keep these off the compositor. */
export const COMPOSITED: readonly string[] = ["opacity", "transform", "translate", "scale", "rotate", "filter"];

const built = /* #__PURE__ */ new WeakMap<Layout, WeakMap<Plan, Map<string, Effect[]>>>();
const keys = /* #__PURE__ */ new WeakMap<Frame, string>();

const applies = (frame: Frame, property: string): boolean => frame.properties.get(property)?.painter === "native";

const mixesAsText = (plan: Plan, property: string): boolean =>
  (plan.tracks.get(property) ?? []).every((track) => track.exact);

function buildEffects(frame: Frame, layout: Layout): Effect[] {
  const { plan } = frame;
  const groups = new Map<string, EffectData>();
  for (const property of frame.native) {
    // A property that does not apply yet has its exit standing by, so that it sets off even if the main thread is busy.
    const fill = applies(frame, property) ? "both" : "forwards";
    const after = fill === "both" ? -Infinity : endOfRest(plan, property, layout.marks);
    const sample = mixesAsText(plan, property) ? keyframesOf : easedKeyframesOf;
    const keyframes = sample(plan, property, layout.marks, after);
    const from = keyframes[0]?.position;
    const to = keyframes.at(-1)?.position;
    if (from === undefined || to === undefined || from === to) continue;
    const kind = `${fill} from ${from} to ${to}, composited: ${COMPOSITED.includes(property)}`;
    memo(groups, kind, (): EffectData => ({ from, to, fill, keyframes: new Map() })).keyframes.set(property, keyframes);
  }
  return Array.from(groups.values(), (data) => createEffect(data, layout));
}

/** The same for frames of one layout that need the same effects. Empty where none are needed. */
export function effectsKey(frame: Frame): string {
  if (frame.native.length === 0) return "";
  const applying = (): string[] => frame.native.filter((property) => applies(frame, property));
  return memo(keys, frame, () => `${applying().join(" ")} of ${frame.plan.key}`);
}

export function effectsOf(frame: Frame, layout: Layout): Effect[] {
  const byPlan = memo(built, layout, () => new WeakMap<Plan, Map<string, Effect[]>>());
  const byKey = memo(byPlan, frame.plan, () => new Map<string, Effect[]>());
  return memo(byKey, effectsKey(frame), () => buildEffects(frame, layout));
}
