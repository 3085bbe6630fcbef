// A pin is `position: fixed` while its scene is on screen, and is let go outside that. Within an inner scroller, fixed
// would ignore the scroller's place, its clipping and its wheel. So there a pin is fixed to the scrolling content, and
// moved back by as much as that has scrolled.
import { warnOnce, type CssValue, type Plan } from "@scrollreel/core/internal";
import { inclusiveAncestors } from "../platform/ancestors.js";
import { combine, type Cleanup } from "../platform/cleanup.js";
import type { Layout, SceneState } from "../scroll/layout.js";
import { holdAttribute } from "./attributes.js";
import type { SceneSource } from "./progress-source.js";
import type { PinState, ResolvedValue } from "./writer.js";

const PLACEMENT: readonly string[] = ["position", "left", "top"];
/** Hides an element from the eye and the pointer, but not from search or a screen reader. */
const UNSEEN = "inset(50%)";

export const isPlacement = (plan: Plan, property: string): boolean =>
  plan.tracks.has("position") && PLACEMENT.includes(property);

/** The `translate` that holds a pin still within an inner scroller. */
export function counterScroll({ frameAt, horizontal, sign, zoom }: Layout, position: number): string {
  const x = horizontal ? position * sign : 0;
  const y = horizontal ? 0 : position * sign;
  return `${(x - frameAt.x) / zoom}px ${(y - frameAt.y) / zoom}px`;
}

/** A percentage means the viewport, less any inset, however long the page is. */
function offsetOf(
  value: CssValue | undefined,
  horizontal: boolean,
  layout: Layout,
  pinned: boolean,
): CssValue | undefined {
  const isPercentage = typeof value === "string" && /^[-\d.]+%$/.test(value);
  if (!isPercentage || (!pinned && layout.horizontal !== horizontal)) return value;
  const withinPort = (parseFloat(value) * (horizontal ? layout.port.width : layout.port.height)) / 100;
  const portStart = horizontal ? layout.portAt.x : layout.portAt.y;
  return (withinPort + (pinned ? portStart : 0)) / layout.zoom;
}

/** A story's pages hold and clip what is placed in them. Any other scene is the author's element, which may do neither. */
const isInStory = ({ frame }: Layout): boolean => frame.matches("[data-scrollreel~=story]");

/** Rewrites the values of an animation that sets `position`, for where its scene is. */
export function placeElement(values: Map<string, ResolvedValue>, scene: SceneSource, state: SceneState): PinState {
  const { layout, near, side, position = 0 } = state;
  const set = (property: string, value?: CssValue): unknown => values.set(property, { value, mode: "script" });
  const wantsPin = values.get("position")?.value === "fixed";
  const pinned = wantsPin && side === "within";
  // On a slide, or under any other progress, there is no scroll that could let go of the pin.
  if (wantsPin && !pinned && (layout || scene.initialState)) set("position", "absolute");
  // A distant page keeps its pins as they were first drawn, so that they cost nothing until it comes near.
  if (layout && near) {
    for (const property of ["left", "top"].filter((each) => values.has(each))) {
      set(property, offsetOf(values.get(property)?.value, property === "left", layout, pinned));
    }
  }
  // An element that is its own scene has to stay where it is written, to be measured there.
  if (scene.own && !pinned) set("top");
  if (layout && wantsPin && !pinned && !isInStory(layout)) set("clipPath", UNSEEN);
  // It also has no frame to be fixed to, so it is fixed to the viewport.
  const countersScroll = pinned && layout?.inner === true && !scene.own;
  if (layout && countersScroll) set("translate", counterScroll(layout, position));
  return { pinned, countersScroll };
}

export interface PinFrame {
  /** Makes a scene's frame hold a placed element, from when that is first needed. */
  hold(layout: Layout, pin: PinState): void;
  stop: Cleanup;
}

export function createPinFrame(element: Element): PinFrame {
  let frame: Element | undefined;
  let holdsAbsolute: Cleanup | undefined;
  let holdsFixed: Cleanup | undefined;

  function stop(): void {
    combine(holdsAbsolute, holdsFixed)();
    frame = undefined;
    holdsAbsolute = undefined;
    holdsFixed = undefined;
  }

  function needsPosition(layout: Layout): boolean {
    if (layout.frame === element || isInStory(layout)) return false;
    return (
      layout.frame.hasAttribute("data-scrollreel-holds-absolute") ||
      getComputedStyle(layout.frame).position === "static"
    );
  }

  return {
    hold(layout, { countersScroll }) {
      if (layout.frame !== frame) {
        stop();
        frame = layout.frame;
        if (needsPosition(layout)) holdsAbsolute = holdAttribute(frame, "holds-absolute");
      }
      if (countersScroll) holdsFixed ??= holdAttribute(frame, "holds-fixed");
    },
    stop,
  };
}

/** Any value of these makes an element hold its fixed descendants. */
const CAPTURING: readonly string[] = [
  "transform",
  "translate",
  "scale",
  "rotate",
  "perspective",
  "filter",
  "backdrop-filter",
];
const CAPTURING_CONTAINMENT: readonly string[] = ["layout", "paint", "strict", "content"];

const checked = /* #__PURE__ */ new WeakSet<Element>();

function causeOfCapture(style: CSSStyleDeclaration): string | undefined {
  const set = CAPTURING.find((property) => !["none", ""].includes(style.getPropertyValue(property)));
  if (set) return set;
  if (style.willChange.split(", ").some((property) => CAPTURING.includes(property))) return "will-change";
  if (style.contain.split(" ").some((kind) => CAPTURING_CONTAINMENT.includes(kind))) return "contain";
  return style.contentVisibility === "auto" ? "content-visibility" : undefined;
}

export function label({ localName, id, classList }: Element): string {
  const classes = Array.from(classList, (name) => `.${name}`);
  return `<${localName}${id && `#${id}`}${classes.join("")}>`;
}

export function warnOfPinTrap(element: Element, { inner, frame, scroller }: Layout): void {
  if (checked.has(element)) return;
  checked.add(element);
  for (const ancestor of inclusiveAncestors(element).slice(1)) {
    if (ancestor === (inner ? frame : scroller)) return;
    const cause = causeOfCapture(getComputedStyle(ancestor));
    // A page that `skipDistantPages` has skipped wakes in this same frame.
    if (!cause || ancestor.hasAttribute("data-scrollreel-distant")) continue;
    return warnOnce(
      `a Sticky() pin cannot hold, because its ancestor ${label(ancestor)} has ${cause}. ` +
        "Remove that, or move it to the pinned element.",
      ancestor,
    );
  }
}
