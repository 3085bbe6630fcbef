// The few static rules that the drivers switch on by attribute, so that they lose to every rule of the author's.
import { memo, type CssValue } from "@scrollreel/core/internal";
import type { Cleanup } from "../platform/cleanup.js";
import { adoptStyles } from "../platform/styles.js";
import { cssName, cssText, type Styled } from "./css.js";

/** By the name of each attribute, after `data-scrollreel-`. */
const DECLARATIONS = {
  clip: "overflow-x:clip",
  "clip-scroller": "overflow-x:hidden!important",
  "holds-absolute": "position:relative!important",
  // Any transform makes an element hold its fixed descendants, and this one moves nothing.
  "holds-fixed": "translate:0px",
};

/** Even where they change nothing, these stack an element, or hold its positioned children. */
const KEPT_AT_REST: readonly string[] = ["transform", "translate", "scale", "rotate", "filter", "clip-path"];

let css: string | undefined;

function adoptRules(element: Element): void {
  css ??= [
    ...Object.entries(DECLARATIONS),
    ...KEPT_AT_REST.map((name) => [`rest-${name}`, `${name}:var(--scrollreel-rest-${name})`]),
  ]
    .map(([name, declaration]) => `:where([data-scrollreel-${name}]){${declaration}}`)
    .join("");
  adoptStyles(element, css);
}

const holders = /* #__PURE__ */ new WeakMap<Element, Map<string, Set<Cleanup>>>();

/** Switches a rule on for an element, until all who have asked for it have called their cleanup. */
export function holdAttribute(element: Element, name: keyof typeof DECLARATIONS): Cleanup {
  const attribute = `data-scrollreel-${name}`;
  const byName = memo(holders, element, () => new Map<string, Set<Cleanup>>());
  const cleanups = memo(byName, name, () => new Set<Cleanup>());
  function letGo(): void {
    cleanups.delete(letGo);
    element.toggleAttribute(attribute, cleanups.size > 0);
  }
  adoptRules(element);
  cleanups.add(letGo);
  element.toggleAttribute(attribute, true);
  return letGo;
}

/**
 * Leaves a released property's value, which changes nothing, beneath the author's rules. The element then goes on
 * holding its positioned children as it does while it moves.
 */
export function keepAtRest(element: Styled, property: string, value: CssValue): Cleanup | undefined {
  const name = cssName(property);
  if (!KEPT_AT_REST.includes(name)) return undefined;
  adoptRules(element);
  element.toggleAttribute(`data-scrollreel-rest-${name}`, true);
  element.style.setProperty(`--scrollreel-rest-${name}`, cssText(property, value));
  return () => {
    element.removeAttribute(`data-scrollreel-rest-${name}`);
    element.style.removeProperty(`--scrollreel-rest-${name}`);
  };
}
