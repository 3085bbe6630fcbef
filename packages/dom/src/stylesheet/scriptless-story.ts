// What a story adds to the shared styles when no script and no context tell its pages what to do.
import { SCENE, SIDEWAYS } from "./scene-styles.js";
import { HOLD, PAGE } from "./story-styles.js";

/** Its value is the story's `snap`. */
export const SNAP = "data-scrollreel-snap";

const sideways = (token: string): string => `[data-scrollreel~=story-x] [data-scrollreel~=${token}]`;

/** A page cannot know its story's axis, so it is marked as vertical, and these rules turn it. */
export const sidewaysStyles: string =
  `[data-scrollreel~=story-x] [${SCENE}=page]{${SIDEWAYS}}` +
  `${sideways("y")}{height:auto;width:${PAGE}}` +
  `${sideways("grow-y")}{min-height:auto;min-width:${PAGE}}` +
  `${sideways("hold-y")}{display:flex}` +
  `@media not print{${sideways("hold-y")}>*{top:0;inset-inline-start:var(--scrollreel-inset)}` +
  `${sideways("hold-y")}:after{height:auto;width:${HOLD}}}`;

function snapType(axis: string, strictness: string): string {
  return `:root:has([data-scrollreel~=story-${axis}][${SNAP}=${strictness}]){scroll-snap-type:${axis} ${strictness}}`;
}

export const snapStyles: string =
  ["x", "y"].map((axis) => snapType(axis, "proximity") + snapType(axis, "mandatory")).join("") +
  `[${SNAP}] [${SCENE}=page]{scroll-snap-align:start;scroll-margin:var(--scrollreel-inset) 0 0}` +
  // A scroll may rest anywhere within a snap area that is longer than the screen. These two cover all that comes before
  // and after the story, so that mandatory snap does not keep the reader from it.
  `[${SNAP}]:before,[${SNAP}]:after{content:"";display:block}` +
  `[${SNAP}]:before{scroll-snap-align:end;scroll-margin-block-start:1e6px;scroll-margin-inline-start:1e6px}` +
  `[${SNAP}]:after{scroll-snap-align:start;scroll-margin-block-end:1e6px;scroll-margin-inline-end:1e6px}`;
