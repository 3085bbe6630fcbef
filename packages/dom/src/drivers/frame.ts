// What one view means for each property of a plan, and which painter is to show it.
import {
  blendAt,
  layersAt,
  memo,
  restsAt,
  valueOfLayers,
  writtenValue,
  type Blend,
  type CssValue,
  type Layer,
  type Moment,
  type Plan,
} from "@scrollreel/core/internal";
import type { View } from "../scroll/view.js";
import type { Drive, DriveView } from "./drive.js";
import { mixerOf } from "./mixer.js";
import { momentOf } from "./moment.js";
import { nativeProperties } from "./native/properties.js";
import { pointerThreshold } from "./pointer-threshold.js";
import { unseenStyle } from "./unseen.js";
import { constantBlend } from "./writer.js";

export interface PropertyFrame {
  property: string;
  painter: "script" | "native" | "pin" | "rest";
  /** Absent where no track applies. It is only close to right where there are `blends`. */
  value: CssValue | undefined;
  /** Present where the browser is to mix the value. */
  blends?: Blend[];
}

export interface Frame {
  plan: Plan;
  drive: Drive;
  view: View;
  properties: ReadonlyMap<string, PropertyFrame>;
  /** The properties that the browser's scroll timeline can run in this view, now or further on. */
  native: readonly string[];
  /** The element is fixed, and its scene is on screen. */
  pinned: boolean;
  /** Nobody can see the element move. */
  asleep: boolean;
  /** It has faded, and may lie on top of something that shows. */
  clicksThrough: boolean;
}

/** One job in showing an animation on an element. */
export interface Painter {
  paint(frame: Frame): void;
  stop?(): void;
}

const PLACEMENT: readonly string[] = ["position", "left", "top"];

const shared = /* #__PURE__ */ new WeakMap<View, WeakMap<Plan, Frame>>();

/** Whether nobody can see the element move, so that values written inline will do, and cost nothing per frame. */
function isAsleep({ scene, played }: Drive, view: View): boolean {
  const isPlaying = played && view.in > 0 && view.in < 1;
  if (isPlaying) return false;
  return view === scene.rest || view.near === false || (played === true && !view.layout);
}

/** Nothing where text will do, which is cheaper to write. */
function blendForBrowser({ track, progress }: Layer, element: Element): Blend | undefined {
  const mixer = mixerOf(track, element);
  if (mixer === "text") return undefined;
  const blend = blendAt(track.gaps, track.ease(progress));
  const overshoots = blend !== undefined && (blend.share < 0 || blend.share > 1);
  return mixer === "browser" || overshoots ? blend : undefined;
}

function blendsOf(layers: readonly Layer[], element: Element): Blend[] | undefined {
  const shown = layers[0]?.track.property === "transform" ? layers : layers.slice(-1);
  if (!shown.some((layer) => blendForBrowser(layer, element))) return undefined;
  return shown.map(
    (layer) => blendForBrowser(layer, element) ?? constantBlend(layer.track.at(layer.progress) ?? "none"),
  );
}

function buildFrame(plan: Plan, drive: Drive, view: DriveView, element: Element): Frame {
  const moment: Moment = momentOf(plan, drive, view);
  const asleep = isAsleep(drive, view);
  const mayRest = !asleep || (drive.played === true && view.in === 1);
  const runsNatively = !drive.phase && !drive.played && view.near && view.layout?.native;
  const places = (property: string): boolean => plan.tracks.has("position") && PLACEMENT.includes(property);
  const native = runsNatively ? nativeProperties(plan, element).filter((property) => !places(property)) : [];

  function frameOfProperty(property: string): PropertyFrame {
    const all = layersAt(plan, property, moment);
    const layers = asleep ? all : all.filter(({ track }) => mixerOf(track, element) !== "none");
    const value = valueOfLayers(layers, asleep ? writtenValue : undefined);
    if (places(property)) return { property, value, painter: "pin" };
    // An author may hide an element for its entrance to show it, and that is looked for at rest.
    const hasFadedIn = property === "opacity" && mayRest && moment.in === 1 && plan.tracks.has(property);
    if (value === undefined) return { property, value, painter: hasFadedIn ? "rest" : "script" };
    if (mayRest && restsAt(plan, property, moment)) return { property, value, painter: "rest" };
    const blends = asleep ? undefined : blendsOf(layers, element);
    return { property, value, blends, painter: native.includes(property) ? "native" : "script" };
  }

  const properties = new Map<string, PropertyFrame>();
  for (const property of plan.tracks.keys()) properties.set(property, frameOfProperty(property));
  // An opacity that hid the element while it was unseen has to be taken off again.
  if (drive.played && !properties.has("opacity")) properties.set("opacity", frameOfProperty("opacity"));
  for (const [property, value] of view.unseen ? unseenStyle(plan) : []) {
    properties.set(property, { property, value, painter: "script" });
  }
  const pinned = properties.get("position")?.value === "fixed" && view.side === "within";
  // An easing may overshoot below 0.
  const opacity = Math.max(Number(properties.get("opacity")?.value ?? 1), 0);
  const clicksThrough = opacity < pointerThreshold(plan, pinned, drive.phase);
  return { plan, drive, view, properties, native, asleep, pinned, clicksThrough };
}

/** Siblings with one plan and one scene share the work. `element` is only for asking the browser what it can mix. */
export function frameOf(plan: Plan, drive: Drive, element: Element): Frame {
  const view = drive.scene.get();
  // A function may read state, so it is called afresh.
  if (plan.live || drive.phase || drive.played) return buildFrame(plan, drive, view, element);
  const frames = memo(shared, view, () => new WeakMap<Plan, Frame>());
  return memo(frames, plan, () => buildFrame(plan, drive, view, element));
}
