// Development warnings about ancestors that CSS lets defeat a pin.
import { warnOnce } from "@scrollreel/core/internal";
import { lineage } from "../scroll/ancestors.js";
import { ownsOverflow } from "../scroll/find-scroller.js";
import type { Layout } from "../scroll/layout.js";

const checked = /* #__PURE__ */ new WeakSet<Element>();

const label = ({ localName, id, classList }: Element): string =>
  `<${localName}${id && `#${id}`}${[...classList].map((name) => `.${name}`).join("")}>`;

/** The ancestors of an element below `limit`, the first time that it is asked for. */
function ancestorsOnce(element: Element, limit: Element): Element[] {
  if (checked.has(element)) return [];
  checked.add(element);
  const line = lineage(element).slice(1);
  return line.slice(0, line.indexOf(limit));
}

export function warnOfHoldTrap(element: Element, { scroller }: Layout): void {
  const trap = ancestorsOnce(element, scroller).find(
    (ancestor) => /hidden|auto|scroll/.test(getComputedStyle(ancestor).overflow) && ownsOverflow(ancestor),
  );
  if (!trap) return;
  warnOnce(
    `content cannot stay pinned, because its ancestor ${label(trap)} has overflow "${getComputedStyle(trap).overflow}" ` +
      "and does not scroll. Use overflow: clip there.",
    trap,
  );
}
