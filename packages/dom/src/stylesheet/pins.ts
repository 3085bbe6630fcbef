// What the drivers do for a pin by script, as keyframes and declarations.
import {
  planStyle,
  valueAt,
  type CssValue,
  type Marks,
  type PhaseProgress,
  type Plan,
} from "@scrollreel/core/internal";
import type { ScrollKeyframe } from "../keyframes/keyframes.js";
import { withTracks } from "./layers.js";
import { TOP_INSET } from "./scene-styles.js";

const ENTERING: PhaseProgress = { in: 0.5, hold: 0, out: 0, through: 0.25 };
export const AT_REST: PhaseProgress = { in: 1, hold: 0.5, out: 0, through: 0.5 };

const PLACEMENT: readonly string[] = ["position", "top", "right", "bottom", "left", "transform"];

/** Hides a pin that has been let go from the eye and the pointer, but not from search or a screen reader. */
const UNSEEN = "rect(0, 0, 0, 0)";
/** A pin is let go within this distance outside its scene's marks. */
const RELEASE = 0.2;

/** Where the viewport starts for `top`: below the inset while the element is fixed. */
const PORT_TOP = "--scrollreel-port-top";

export const isPlaced = (plan: Plan): boolean => plan.tracks.has("position");

/** Where an element that its animation places stands while nothing runs: in its scene, and never pinned. */
export function restingPlace(plan: Plan): Record<string, CssValue> {
  // These declarations lie beneath the keyframes, so they would show in a phase that leaves the element in the flow.
  const isAlwaysPlaced = [ENTERING, AT_REST].every((phases) => valueAt(plan, "position", phases) !== undefined);
  if (!isAlwaysPlaced) return {};
  const constants = withTracks(plan, (tracks) =>
    tracks.filter(({ moves, property }) => !moves && PLACEMENT.includes(property)),
  );
  const style = planStyle(constants, AT_REST);
  return style.position === "fixed" ? { ...style, position: "absolute" } : style;
}

/** A percentage for `top` means the viewport, less any inset, however long the page is. */
export function inViewportUnits(keyframe: ScrollKeyframe): ScrollKeyframe {
  const [, percent] = /^([-\d.]+)%$/.exec(String(keyframe.value)) ?? [];
  if (!percent) return keyframe;
  return { ...keyframe, value: `calc(var(${PORT_TOP},0px) + (100svh - var(${TOP_INSET})) * ${percent} / 100)` };
}

/** The keyframes for a pin that holds only while its scene is on screen. */
export function pinnedOnScreen(positions: ScrollKeyframe[], { inStart, outEnd }: Marks): Map<string, ScrollKeyframe[]> {
  const first = positions[0];
  const last = positions.at(-1);
  if (!first || !last) return new Map();
  const comesPinned = first.value === "fixed" && first.position < inStart;
  const leavesPinned = last.value === "fixed" && last.position > outEnd;
  const before = comesPinned ? [first.position, inStart - RELEASE] : [];
  const after = leavesPinned ? [outEnd, last.position] : [];
  const held = positions.map((keyframe) => {
    if (keyframe === first && comesPinned) return { ...keyframe, position: inStart - RELEASE / 2 };
    return keyframe === last && leavesPinned ? { ...keyframe, position: outEnd - RELEASE } : keyframe;
  });
  const around = (released: string, within: ScrollKeyframe[]): ScrollKeyframe[] => [
    ...before.map((position) => ({ position, value: released })),
    ...within,
    ...after.map((position) => ({ position, value: released })),
  ];
  const unclipped = held.map(({ position }) => ({ position, value: "auto" }));
  const portTops = held.map(({ position, value }) => ({
    position,
    value: value === "fixed" ? `var(${TOP_INSET})` : "0px",
  }));
  return new Map([
    [PORT_TOP, around("0px", portTops)],
    ["position", around("absolute", held)],
    ["clip", around(UNSEEN, unclipped)],
  ]);
}
