import { fallbackSize } from "./geometry.js";
import type { FramageNineslice } from "./types.js";

// A server has no elements, and still has to be able to import these.
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

export class ReactFramageElement extends Base {
  get ninesliced(): boolean {
    return this.hasAttribute("ninesliced");
  }

  set ninesliced(on: boolean) {
    this.toggleAttribute("ninesliced", Boolean(on));
  }

  /** Sets the size, in pixels, that applies until CSS gives another. */
  setFallbackSize(width: number, height: number, nineslice?: FramageNineslice): void {
    for (const [name, value] of Object.entries(fallbackSize(width, height, nineslice)))
      this.style.setProperty(name, value);
  }
}

export class ReactFramageSliceElement extends Base {}

const border = (side: string): string => `var(--nineslice-${side},var(--nineslice,var(--fallback-nineslice-${side})))`;

export const framageCss: string =
  "react-framage{display:inline-block;width:var(--fallback-width);height:var(--fallback-height)}" +
  "react-framage,react-framage-slice{position:relative;overflow:hidden}" +
  "react-framage:where([ninesliced]){display:inline-grid;" +
  `grid-template:${border("top")} 1fr ${border("bottom")}/${border("left")} 1fr ${border("right")}}` +
  "react-framage img{position:absolute;top:0;left:0;max-width:none}";

/** What the original does on import. Done on first use instead, and only if no other copy has done it. */
export function installFramage(): void {
  const elements = { "react-framage": ReactFramageElement, "react-framage-slice": ReactFramageSliceElement };
  for (const [name, type] of Object.entries(elements)) if (!customElements.get(name)) customElements.define(name, type);
  if (document.head.querySelector("style[data-react-framage-style]")) return;
  const style = Object.assign(document.createElement("style"), { textContent: framageCss });
  style.toggleAttribute("data-react-framage-style");
  document.head.prepend(style);
}
