import type { SceneSource } from "../drivers/progress-source.js";
import { createPager } from "../navigation/move.js";
import { cancelReveal, revealing } from "../navigation/targets.js";
import { windowOf } from "../platform/ancestors.js";
import { combine, type Cleanup } from "../platform/cleanup.js";
import { onDemand } from "../platform/on-demand.js";
import { supportsSkippingContent } from "../platform/supports.js";
import { followGroup, lastReached, type GroupState, type SceneGroup } from "../scroll/group.js";
import { onUpdate, positionOf, scheduleUpdate } from "../scroll/tracker.js";
import { warnOfOptions } from "./misuse.js";
import { createVariables } from "./variables.js";

export type Snap = "none" | "proximity" | "mandatory";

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
  attach(element: HTMLElement, options: { readonly current: StoryOptions }): Cleanup;
}

export interface Snapper {
  /** Takes the story's state after each update. Returns true while the reader is being put back in their place. */
  update(state: GroupState): boolean;
  stop(): void;
}

const snapModule = /* #__PURE__ */ onDemand(() => import("../on-demand/snap.js"), scheduleUpdate);

export function createStory(): Story {
  const pages: SceneGroup = new Set();
  let view: Window | undefined;
  const pager = createPager(pages, () => view);
  let currentPage = 0;

  function announcePage({ members, first, position }: GroupState, options: StoryOptions): void {
    const page = Math.max(0, lastReached(members, position + first.screen / 2));
    if (page === currentPage) return;
    currentPage = page;
    options.onPageChange?.(page);
  }

  function attach(element: HTMLElement, options: { readonly current: StoryOptions }): Cleanup {
    if (process.env.NODE_ENV !== "production") warnOfOptions(options.current);
    view = windowOf(element);
    const variables = createVariables(element);
    const snap = (): Snap => options.current.snap ?? "none";
    let snapper: Snapper | undefined;
    /** The last state that snap did not have to act on, from which it starts once its module is there. */
    let beforeSnap: GroupState | undefined;

    function update(state: GroupState): void {
      variables.update(state);
      if (snap() === "none" || revealing.get() || !beforeSnap) beforeSnap = state;
      if (snap() !== "none")
        snapper ??= snapModule.get()?.createSnapper(windowOf(element), pages, pager, snap, beforeSnap);
      const isRestoringPlace = snapper?.update(state);
      if (!isRestoringPlace) announcePage(state, options.current);
    }

    return combine(followGroup(pages, update), variables.stop, () => snapper?.stop(), pager.stop);
  }

  return {
    pages,
    attach,
    scrollToPage(page, options) {
      cancelReveal();
      pager.go({ page, stop: options?.stop }, options?.behavior === "instant");
    },
  };
}

const DISTANT_ATTRIBUTE = "data-scrollreel-distant";
/** Screens from the viewport within which a page is drawn, so that it is ready if the main thread stalls. */
const READY_SCREENS = 2;

function isDistant({ get }: SceneSource): boolean {
  const { layout, near } = get();
  if (!layout || near) return false;
  const { top, length, screen } = layout;
  const position = positionOf(layout);
  return position < top - screen * (1 + READY_SCREENS) || position > top + length + screen * READY_SCREENS;
}

/** Lets the browser skip the style, layout and paint of a distant page. It goes on finding and linking to what is there. */
export function skipWhileDistant(page: Element, scene: SceneSource): Cleanup | undefined {
  if (!supportsSkippingContent(page)) return undefined;
  const skip = (isSkipped: boolean): boolean => page.toggleAttribute(DISTANT_ATTRIBUTE, isSkipped);
  const update = (): boolean => skip(isDistant(scene));
  // Until it is measured, which is before it is painted, so that even its first layout is spared.
  skip(scene.get().layout === undefined || isDistant(scene));
  // A skipped page would capture its pins, so it wakes in the same frame as they do.
  return combine(scene.subscribeEarly?.(update), onUpdate(update), () => skip(false));
}
