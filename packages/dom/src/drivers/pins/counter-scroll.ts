// Within an inner scroller, `position: fixed` would ignore the scroller's place, its clipping and its wheel. So there a
// pin is fixed to the scrolling content, and moved back by as much.
import type { Layout } from "../../scroll/layout.js";
import type { Painter } from "../frame.js";
import { createEffect } from "../native/effect.js";
import type { Writer } from "../writer.js";

/** The `translate` that holds a pin still within an inner scroller. */
function counterScroll({ frameAt, horizontal, sign, zoom }: Layout, position: number): string {
  const x = horizontal ? position * sign : 0;
  const y = horizontal ? 0 : position * sign;
  return `${(x - frameAt.x) / zoom}px ${(y - frameAt.y) / zoom}px`;
}

function startCounterScroll(element: Element, layout: Layout): Animation {
  const from = layout.marks.inStart - layout.screen;
  const to = layout.marks.outEnd + layout.screen;
  const ends = [from, to].map((position) => ({ position, value: counterScroll(layout, position) }));
  return createEffect({ from, to, fill: "both", keyframes: new Map([["translate", ends]]) }, layout)(element);
}

/** Moves a pin within an inner scroller back by as much as that has scrolled. */
export function counterScrollPainter(element: Element, writer: Writer): Painter {
  let holding: { layout: Layout; animation?: Animation } | undefined;

  function release(): void {
    if (!holding) return;
    holding.animation?.cancel();
    holding = undefined;
    writer.write("translate", undefined);
  }

  return {
    paint(frame) {
      const { layout, position } = frame.view;
      // An element that is its own scene has no frame to be fixed to, so it is fixed to the viewport.
      if (frame.drive.scene.own || !layout?.inner || position === undefined || !frame.pinned) return release();
      if (holding?.layout === layout && holding.animation) return;
      holding?.animation?.cancel();
      // Any transform makes the frame hold fixed descendants, and this one moves nothing.
      layout.frame.style.translate ||= "0px";
      // A native effect may take a frame to start, so it too has the value beneath it.
      writer.write("translate", counterScroll(layout, position));
      holding = { layout, animation: layout.native ? startCounterScroll(element, layout) : undefined };
    },
    stop: release,
  };
}
