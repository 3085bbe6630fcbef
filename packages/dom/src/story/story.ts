import { clamp } from "@scrollreel/core/internal";
import { listen } from "../platform/listen.js";
import { glide } from "../navigation/glide.js";
import { followLineup, lastReached, layoutsOf, type Lineup } from "../scroll/lineup.js";
import { warnOfOptions } from "./misuse.js";
import { snapTarget, type Snap } from "../navigation/snap.js";

export interface StoryOptions {
  /** Whether a scroll that stops between two pages is carried on: always, or only close to one. Default: "none". */
  snap?: Snap;
  /** Called with the 0-based index of the page at the viewport's centre, when that changes. */
  onPageChange?(index: number): void;
}

export interface StoryControls {
  /** Scrolls to a page by its 0-based index. Any input from the reader ends the move. Default behavior: "smooth". */
  scrollToPage(index: number, options?: { behavior?: ScrollBehavior }): void;
}

export interface Story extends StoryControls {
  pages: Lineup;
  attach(element: HTMLElement, options: { readonly current: StoryOptions }): () => void;
}

/** A scroll has ended after this long without movement. WebKit has no `scrollend`. */
const SCROLL_END_MS = 150;

export function createStory(): Story {
  const pages: Lineup = new Set();
  let stopGlide: (() => void) | undefined;
  let page = 0;

  function go(index: number, mark: "inEnd" | "outStart", instant?: boolean): void {
    stopGlide?.();
    stopGlide = glide(() => layoutsOf(pages)[Math.floor(clamp(index, 0, pages.size - 1))], mark, instant);
  }

  return {
    pages,
    scrollToPage: (index, options) => go(index, "inEnd", options?.behavior === "instant"),
    attach(element, options) {
      if (process.env.NODE_ENV !== "production") warnOfOptions(options.current);
      let timer: ReturnType<typeof setTimeout> | undefined;
      let held = false;
      let last: number | undefined;
      let heading = 0;
      let travel = 0;

      function settleSoon(): void {
        const { snap = "none" } = options.current;
        clearTimeout(timer);
        if (held || !travel || snap === "none") return;
        timer = setTimeout(() => {
          const target = snapTarget(snap, layoutsOf(pages), last!, heading, travel);
          travel = 0;
          if (target) go(...target);
        }, SCROLL_END_MS);
      }

      const unfollow = followLineup(element, pages, (layouts, position) => {
        const moved = position - (last ?? position);
        last = position;
        if (moved) {
          heading = Math.sign(moved);
          travel += Math.abs(moved);
          settleSoon();
        }
        const reached = lastReached(layouts, position + layouts[0]!.screen / 2);
        if (page !== (page = Math.max(reached, 0))) options.current.onPageChange?.(page);
      });
      const unlisten = listen(
        element.ownerDocument.defaultView!,
        "wheel keydown popstate mousedown touchstart mouseup touchend touchcancel",
        ({ type }) => {
          // A finger on the glass, or a mouse on the scrollbar, has not finished scrolling however long it rests.
          held = /mousedown|start/.test(type);
          if (!/up|end/.test(type)) stopGlide?.();
          settleSoon();
        },
        { passive: true, capture: true },
      );
      return () => {
        unfollow();
        unlisten();
        clearTimeout(timer);
        stopGlide?.();
      };
    },
  };
}
