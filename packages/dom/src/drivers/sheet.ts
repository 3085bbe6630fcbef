// The few rules that drivers switch on by attribute.
import { adoptStyles } from "../platform/adopt-styles.js";
import { layered } from "../platform/layered.js";

export const CLIP_ATTRIBUTE = "data-scrollreel-clip";
export const restAttribute = (name: string): string => `data-scrollreel-rest-${name}`;
export const restVariable = (name: string): string => `--scrollreel-rest-${name}`;

/** Even where they change nothing, these stack an element, or hold its positioned children. */
export const KEPT_AT_REST: readonly string[] = ["transform", "translate", "scale", "rotate", "filter", "clip-path"];

function rules(): string {
  const resting = KEPT_AT_REST.map((name) => `:where([${restAttribute(name)}]){${name}:var(${restVariable(name)})}`);
  const clipping = `:where([${CLIP_ATTRIBUTE}]){overflow-x:clip}[${CLIP_ATTRIBUTE}=scroller]{overflow-x:hidden!important}`;
  return layered(resting.join("") + clipping);
}

let css: string | undefined;

export function adoptSheet(element: Element): void {
  css ??= rules();
  adoptStyles(element, css);
}
