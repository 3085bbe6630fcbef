// What the default styles of a story, or of steps, need to know and CSS cannot find out.
import { clamp, memo } from "@scrollreel/core/internal";
import { spanOf } from "../scroll/boxes.js";
import type { GroupState } from "../scroll/group.js";
import type { Layout } from "../scroll/layout.js";
import { leadingInset } from "../scroll/measure.js";
import { measurePass } from "../scroll/pass.js";
import { hasVerticalText } from "../scroll/scroller.js";
import { invalidate } from "../scroll/tracker.js";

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
  update(state: GroupState): void;
  stop(): void;
}

/** Keeps the `--scrollreel-*` variables on a group's element in step with its layout. */
export function createVariables(element: HTMLElement): Variables {
  const written = new Map<string, string>();
  /** What the element had before, such as the inset that React has drawn. */
  const replaced = new Map<string, string>();
  let measuredFor: { first: Layout; last: Layout } | undefined;

  function write(wanted: Record<string, string>): void {
    for (const [name, value] of Object.entries(wanted)) {
      if (value === (written.get(name) ?? "")) continue;
      memo(replaced, name, () => element.style.getPropertyValue(name));
      element.style.setProperty(name, value);
      invalidate(element);
      written.set(name, value);
    }
  }

  return {
    update({ first, members }) {
      const last = members.at(-1)?.layout ?? first;
      if (measuredFor?.first === first && measuredFor.last === last) return;
      measuredFor = { first, last };
      write(measurePass([element], () => variablesOf(element, first, last)));
    },
    stop() {
      for (const [name, value] of replaced) {
        const isStillOurs = element.style.getPropertyValue(name) === written.get(name);
        if (isStillOurs) element.style.setProperty(name, value);
      }
    },
  };
}
