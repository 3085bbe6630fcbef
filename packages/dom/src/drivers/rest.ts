// At rest a property is the author's again. Our value, which changes nothing, only stays beneath all of their rules,
// so that the element goes on holding its positioned children as it does while it moves.
import type { CssValue } from "@scrollreel/core/internal";
import { afterWrites, skipTransition } from "./after-writes.js";
import { cssName, cssText, type Styled } from "./css.js";
import type { Frame, Painter, PropertyFrame } from "./frame.js";
import { KEPT_AT_REST, restAttribute, restVariable } from "./sheet.js";
import type { Writer } from "./writer.js";

/** An entrance that has been played, and has no exit, is over for good. */
const isOver = ({ drive, plan }: Frame): boolean => drive.played === true && !plan.phases.includes("out");

/** A matrix that leaves no width or no height. */
const isClosed = (transform: string): boolean => /^matrix\((0, 0, [^,]+, [^,]+|[^,]+, [^,]+, 0, 0),/.test(transform);

/** For each property, whether a computed value of it hides an element. */
const HIDES: Readonly<Record<string, (computed: string) => boolean>> = {
  opacity: (opacity) => parseFloat(opacity) < 0.05,
  transform: isClosed,
  scale: (scale) => scale.split(" ").includes("0"),
  filter: (filter) => /blur\((?!0px)/.test(filter),
  clipPath: (clip) => /\b(50|100)%|^circle\(0/.test(clip),
};

export function restPainter(element: Styled, writer: Writer): Painter {
  const resting = new Map<string, CssValue | undefined>();

  function underlay(property: string, value: CssValue | undefined): void {
    const name = cssName(property);
    if (!KEPT_AT_REST.includes(name)) return;
    element.toggleAttribute(restAttribute(name), value !== undefined);
    element.style.setProperty(restVariable(name), value === undefined ? null : cssText(property, value));
    skipTransition(element, property);
  }

  // Rules that hide the element are the state that its entrance starts from. Those must not win.
  function keepVisible(): void {
    const computed = getComputedStyle(element);
    const isHidden = [...resting.keys()].some((property) =>
      HIDES[property]?.(computed.getPropertyValue(cssName(property))),
    );
    if (!isHidden) return;
    // Only an opacity rests without a value.
    for (const [property, value = 1] of resting) writer.write(property, value);
  }

  function begin({ property, value }: PropertyFrame, frame: Frame): void {
    resting.set(property, value);
    writer.write(property, undefined);
    if (value !== undefined && !isOver(frame)) underlay(property, value);
    afterWrites(keepVisible);
  }

  function end(property: string): void {
    resting.delete(property);
    underlay(property, undefined);
  }

  return {
    paint(frame) {
      for (const property of resting.keys()) if (frame.properties.get(property)?.painter !== "rest") end(property);
      for (const own of frame.properties.values()) {
        if (own.painter === "rest" && !resting.has(own.property)) begin(own, frame);
      }
    },
    stop() {
      for (const property of resting.keys()) end(property);
    },
  };
}
