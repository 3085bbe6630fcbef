// A development warning about an ancestor that CSS lets defeat a pin.
import { warnOnce } from "@scrollreel/core/internal";
import { lineage } from "../../scroll/ancestors.js";
import type { Layout } from "../../scroll/layout.js";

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

function label({ localName, id, classList }: Element): string {
  const classes = Array.from(classList, (name) => `.${name}`);
  return `<${localName}${id && `#${id}`}${classes.join("")}>`;
}

export function warnOfPinTrap(element: Element, { inner, frame, scroller }: Layout): void {
  if (checked.has(element)) return;
  checked.add(element);
  for (const ancestor of lineage(element).slice(1)) {
    if (ancestor === (inner ? frame : scroller)) return;
    const cause = causeOfCapture(getComputedStyle(ancestor));
    if (!cause) continue;
    return warnOnce(
      `a Sticky() pin cannot hold, because its ancestor ${label(ancestor)} has ${cause}. ` +
        "Remove that, or move it to the pinned element.",
      ancestor,
    );
  }
}
