type Unit =
  | "px"
  | "%"
  | `${"" | "r"}${"em" | "ex" | "ch" | "lh" | "cap" | "ic"}`
  | `${"v" | "sv" | "lv" | "dv" | "cq"}${"w" | "h" | "i" | "b" | "min" | "max"}`
  | ("cm" | "mm" | "Q" | "in" | "pt" | "pc");

/** Pixels, a percentage of the viewport such as "20%", or any CSS length. */
export type Offset =
  | number
  | "0"
  | `${number}${Unit}`
  | `${"calc" | "min" | "max" | "clamp" | "round" | "var" | "env"}(${string})`;

export interface ScrollOptions {
  /** The element that scrolls, or a ref to it. Default: the nearest ancestor that really scrolls, else the window. */
  scrollParent?: Element | Window | { readonly current: Element | null } | null;
  /** The direction of scrolling. Default: "y". */
  axis?: "x" | "y";
  /** How much of the scroller's top a fixed header covers. On the x axis, of the side where it starts. Default: 0. */
  inset?: Offset;
  /** "script" keeps every property off the browser's own scroll-driven animations. Default: "auto". */
  driver?: "auto" | "native" | "script";
  /** Milliseconds in which progress makes up 63% of its lag behind the scroll. Needs the script driver. Default: 0. */
  smooth?: number;
  /** Draws each scene's ranges, progress and driver. Development builds only. Default: false. */
  debug?: boolean;
}

export interface SceneOptions extends ScrollOptions {
  /** How far inside the viewport the scene must be before it starts to enter. Default: 0. */
  start?: Offset;
  /** How far from the viewport's edge the scene's exit ends. Default: 0. */
  end?: Offset;
  /** Keeps the phases within what can be scrolled, for scenes at the very top or bottom. Default: false. */
  clamp?: boolean;
}
