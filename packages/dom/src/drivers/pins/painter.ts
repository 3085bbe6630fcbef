import type { CssValue } from "@scrollreel/core/internal";
import type { Layout } from "../../scroll/layout.js";
import type { Frame, Painter, PropertyFrame } from "../frame.js";
import { warnOfPinTrap } from "./trap.js";
import type { Writer } from "../writer.js";

/** Hides an element from the eye and the pointer, but not from search or a screen reader. */
const UNSEEN = "inset(50%)";

const wantsPin = ({ properties }: Frame): boolean => properties.get("position")?.value === "fixed";

/** A percentage means the viewport, less any inset, however long the page is. */
function offsetOf({ property, value }: PropertyFrame, layout: Layout, pinned: boolean): CssValue | undefined {
  const horizontal = property === "left";
  const isPercentage = typeof value === "string" && /^[-\d.]+%$/.test(value);
  if (!isPercentage || (!pinned && layout.horizontal !== horizontal)) return value;
  const withinPort = (parseFloat(value) * (horizontal ? layout.port.width : layout.port.height)) / 100;
  const portStart = horizontal ? layout.portAt.x : layout.portAt.y;
  return (withinPort + (pinned ? portStart : 0)) / layout.zoom;
}

function placedValue(own: PropertyFrame, frame: Frame): CssValue | undefined {
  const { layout } = frame.view;
  const { pinned } = frame;
  // An element that is its own scene has to stay where it is written, to be measured there.
  if (own.property === "top" && frame.drive.scene.own && !pinned) return undefined;
  if (own.property !== "position") return layout ? offsetOf(own, layout, pinned) : own.value;
  // On a slide, or under any other progress, there is no scroll that could let go of the pin.
  const isScrolled = layout !== undefined || frame.drive.scene.rest !== undefined;
  return isScrolled && wantsPin(frame) && !pinned ? "absolute" : own.value;
}

/** Places an element whose animation sets `position`, and lets go of a pin while its scene is away. */
export function pinPainter(element: Element, writer: Writer): Painter {
  let checked: Layout | undefined;
  let hidden = false;

  // A page holds and clips what is placed in it. Any other scene is the author's element, which may do neither.
  function keepWithinScene(frame: Frame, layout: Layout): void {
    if (layout !== checked && getComputedStyle(layout.frame).position === "static") {
      layout.frame.style.position = "relative";
    }
    checked = layout;
    if (wantsPin(frame) && !frame.pinned) hide();
  }

  function hide(): void {
    hidden = true;
    writer.write("clipPath", UNSEEN);
  }

  function reveal(frame: Frame): void {
    hidden = false;
    if (frame.properties.get("clipPath")?.painter !== "script") writer.write("clipPath", undefined);
  }

  return {
    paint(frame) {
      const { layout } = frame.view;
      if (hidden && (!wantsPin(frame) || frame.pinned)) reveal(frame);
      if (!frame.properties.has("position")) return;
      for (const own of frame.properties.values()) {
        if (own.painter === "pin") writer.write(own.property, placedValue(own, frame));
      }
      if (layout && !layout.frame.matches("[data-scrollreel~=story]")) keepWithinScene(frame, layout);
      if (process.env.NODE_ENV !== "production" && layout && frame.pinned) warnOfPinTrap(element, layout);
    },
  };
}
