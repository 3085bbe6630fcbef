// What the default styles of a story, or of steps, need to know and CSS cannot find out.
import { clamp } from "@scrollreel/core/internal";
import { scheduleWrite, unschedule } from "../platform/frame-loop.js";
import { hasVerticalText } from "../scroll/direction.js";
import type { GroupState } from "../scroll/group.js";
import type { Layout } from "../scroll/layout.js";
import { leadingInset } from "../scroll/measure.js";
import { inLayoutPlaces } from "../scroll/override.js";
import { spanOf } from "../scroll/span.js";

/** "" leaves a variable to the stylesheet, which is right for most pages. Setting one restyles all within. */
function variablesOf(element: HTMLElement, first: Layout, last: Layout): Record<string, string> {
  const { inner, horizontal, screen, inset, zoom } = first;
  const pixels = (length: number): string => `${length / zoom}px`;
  const box = spanOf(element, first);
  const covered = leadingInset(first, inset);
  const spills = last.top + covered + last.length > box.start + box.length + 1;
  return {
    "--scrollreel-screen": inner || horizontal ? pixels(screen + inset) : "",
    "--scrollreel-inset": inset > 0 ? pixels(inset) : "",
    // A story that starts beneath the header makes room for it.
    "--scrollreel-lead": covered > 0 ? pixels(clamp(covered - box.start, 0, covered)) : "",
    // A story that is shorter than its pages would cut them off.
    "--scrollreel-clip": spills ? "none" : "",
    "--scrollreel-flow": horizontal && hasVerticalText(getComputedStyle(element)) ? "column" : "",
  };
}

export interface Variables {
  follow(state: GroupState): void;
  stop(): void;
}

/** Keeps the `--scrollreel-*` variables on a group's element in step with its layout. */
export function createVariables(element: HTMLElement): Variables {
  const written = new Map<string, string>();
  let wanted: Record<string, string> = {};
  let measuredFor: { first: Layout; last: Layout } | undefined;

  function write(): void {
    for (const [name, value] of Object.entries(wanted)) {
      if (value !== (written.get(name) ?? "")) element.style.setProperty(name, value);
      written.set(name, value);
    }
  }

  return {
    follow({ first, members }) {
      const last = members.at(-1)?.layout ?? first;
      if (measuredFor?.first === first && measuredFor.last === last) return;
      measuredFor = { first, last };
      wanted = inLayoutPlaces([element], () => variablesOf(element, first, last));
      // In a frame of its own, since resizing during a resize notification is an error.
      scheduleWrite(write);
    },
    stop: () => unschedule(write),
  };
}
