/** Pixels, or a percentage of the viewport such as "20%". */
export type Offset = number | `${number}%` | `${number}px`;

export interface ScrollOptions {
  /** The element that scrolls, or a ref to it. Default: the nearest ancestor that really scrolls, else the window. */
  scrollParent?: Element | Window | { readonly current: Element | null } | null;
  /** Default: "y". */
  axis?: "x" | "y";
  /** "script" keeps every property off the browser's own scroll-driven animations. Default: "auto". */
  driver?: "auto" | "native" | "script";
  /** Milliseconds in which progress makes up 63% of its lag behind the scroll. Needs the script driver. Default: 0. */
  smooth?: number;
  /** Draws each scene's ranges, progress and driver. Development builds only. */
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
