import { createPager } from "../navigation/pager.js";
import type { Snap } from "../navigation/rests.js";
import { createSnapper } from "../navigation/snap.js";
import { listen } from "../platform/listen.js";
import { followGroup, lastReached, type GroupState, type SceneGroup } from "../scroll/group.js";
import { warnOfOptions } from "./misuse.js";
import { createVariables } from "./variables.js";

export interface StoryOptions {
  /** Whether a scroll that ends between two pages, or two stops, goes on: always, or only close to one. Default: "none". */
  snap?: Snap;
  /** Called with the 0-based index of the page at the viewport's centre, when that changes. */
  onPageChange?(index: number): void;
}

export interface ScrollToPageOptions {
  /** "instant" jumps. Default: "smooth". */
  behavior?: ScrollBehavior;
  /** One of the page's `stops`. Default: where the page has just come in. */
  stop?: string;
}

export interface StoryControls {
  /** Scrolls to a page by its 0-based index. Any input from the reader ends the move. */
  scrollToPage(index: number, options?: ScrollToPageOptions): void;
}

export interface Story extends StoryControls {
  pages: SceneGroup;
  attach(element: HTMLElement, options: { readonly current: StoryOptions }): () => void;
}

export function createStory(): Story {
  const pages: SceneGroup = new Set();
  const pager = createPager(pages);
  let currentPage = 0;

  function announcePage({ members, first, position }: GroupState, options: StoryOptions): void {
    const page = Math.max(0, lastReached(members, position + first.screen / 2));
    if (page === currentPage) return;
    currentPage = page;
    options.onPageChange?.(page);
  }

  function attach(element: HTMLElement, options: { readonly current: StoryOptions }): () => void {
    if (process.env.NODE_ENV !== "production") warnOfOptions(options.current);
    const view = element.ownerDocument.defaultView ?? window;
    const variables = createVariables(element);
    const snapper = createSnapper(view, pages, pager, () => options.current.snap ?? "none");
    const stops = [
      followGroup(pages, (state) => {
        variables.follow(state);
        const restoring = snapper.follow(state);
        if (!restoring) announcePage(state, options.current);
      }),
      listen(view, "wheel keydown popstate mousedown touchstart", pager.stop, { passive: true, capture: true }),
      variables.stop,
      snapper.stop,
      pager.stop,
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }

  return {
    pages,
    attach,
    scrollToPage: (page, options) => pager.go({ page, stop: options?.stop }, options?.behavior === "instant"),
  };
}
