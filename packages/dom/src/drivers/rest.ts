// At rest a property is the author's again. Our value, which changes nothing, only stays beneath all of their rules,
// so that the element goes on holding its positioned children as it does while it moves.
import type { CssValue } from "@scrollreel/core/internal";
import { afterWrites, skipTransition } from "./after-writes.js";
import { cssName, cssText, type Styled } from "./css.js";
import type { Frame, Painter } from "./frame.js";
import { KEPT_AT_REST, restAttribute, restVariable } from "./sheet.js";
import type { Writer } from "./writer.js";

/** An entrance that has been played, and has no exit, is over for good. */
const isOver = ({ drive, plan }: Frame): boolean => drive.played === true && !plan.phases.includes("out");

export function restPainter(element: Styled, writer: Writer): Painter {
  const resting = new Set<string>();

  function underlay(property: string, value: CssValue | undefined): void {
    const name = cssName(property);
    if (!KEPT_AT_REST.includes(name)) return;
    element.toggleAttribute(restAttribute(name), value !== undefined);
    element.style.setProperty(restVariable(name), value === undefined ? null : cssText(property, value));
    skipTransition(element, property);
  }

  // An author may hide an element for the animation to show it. That rule must not win.
  function keepVisible(): void {
    if (resting.has("opacity") && getComputedStyle(element).opacity === "0") writer.write("opacity", 1);
  }

  function begin(property: string, value: CssValue | undefined): void {
    resting.add(property);
    writer.write(property, undefined);
    if (value !== undefined) underlay(property, value);
    if (property === "opacity") afterWrites(keepVisible);
  }

  function end(property: string): void {
    resting.delete(property);
    underlay(property, undefined);
  }

  return {
    paint(frame) {
      for (const property of resting) if (frame.properties.get(property)?.painter !== "rest") end(property);
      for (const { property, painter, value } of frame.properties.values()) {
        if (painter === "rest" && !resting.has(property)) begin(property, isOver(frame) ? undefined : value);
      }
    },
    stop: () => resting.forEach(end),
  };
}
