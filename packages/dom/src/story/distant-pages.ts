// Lets the browser skip the style, layout and paint of a distant page, by `content-visibility: auto`. It goes on finding,
// focusing and linking to what is there.
import { supportsSkippingContent } from "../platform/supports.js";
import type { Layout } from "../scroll/layout.js";
import { INLINE_ESCAPES, isContainable } from "./containable.js";

const SKIPPED = "data-scrollreel-skipped";
/** A page of one screen, in a vertical story that has our default styles. */
const PAGE = "[data-scrollreel~=y]";
/** Screens from the viewport within which a page is drawn, so that it is ready if the main thread stalls. */
const READY_SCREENS = 2;

export interface PageSkipper {
  /**
   * Call it before the page's animations are painted, since a skipped page would capture its pins. It is
   * skipped when it is far from all the positions: the real one, and the one that smoothing shows.
   */
  follow(layout: Layout | undefined, ...positions: number[]): void;
  stop(): void;
}

/** Whether containment leaves its height and its clipping as they are. */
function hasOwnBounds(page: Element): boolean {
  const style = page.computedStyleMap();
  const clips = ["overflow-x", "overflow-y"].every((property) => style.get(property)?.toString() === "clip");
  return clips && !(style.get("height") instanceof CSSKeywordValue);
}

function isDistant({ top, length, screen }: Layout, position: number): boolean {
  const reach = screen * READY_SCREENS;
  return position < top - screen - reach || position > top + length + reach;
}

/** Nothing, if the scene is not a page that could ever be skipped. */
export function createPageSkipper(scene: Element): PageSkipper | undefined {
  const found = scene.matches("[data-scrollreel~=hold]") ? scene.firstElementChild : scene;
  if (!found?.matches(PAGE) || found.ownerDocument !== document || !supportsSkippingContent(found)) return undefined;
  return skipperOf(found);
}

/** Animations write `style` all the time, and of a descendant's only two declarations matter. */
function mayMatter({ attributeName, target }: MutationRecord, page: Element): boolean {
  if (attributeName === "style") return target === page || (target as Element).matches(INLINE_ESCAPES);
  return attributeName?.startsWith("data-scrollreel-") !== true;
}

function skipperOf(page: Element): PageSkipper {
  let wanted = false;
  let sheetCount = 0;
  const changes = new MutationObserver((records) => {
    if (records.some((record) => mayMatter(record, page))) check();
  });

  function check(): void {
    sheetCount = document.styleSheets.length;
    if (!wanted) return page.removeAttribute(SKIPPED);
    // Every page reads before any writes, or a long story would be styled once for each of its pages.
    queueMicrotask(() => {
      const safe = isContainable(page) && hasOwnBounds(page);
      queueMicrotask(() => page.toggleAttribute(SKIPPED, wanted && safe));
    });
  }

  function want(skipped: boolean): void {
    wanted = skipped;
    // Content may change while it is skipped, as when a menu opens.
    if (wanted) changes.observe(page, { subtree: true, childList: true, attributes: true });
    else changes.disconnect();
    check();
  }

  // Until it is measured, which is before it is painted, so that even its first layout is spared.
  want(true);
  return {
    follow(layout, ...positions) {
      // In a story that shrinks to fit, each page's content has a say in the width of all.
      const skipped = layout?.fillsWidth === true && positions.every((position) => isDistant(layout, position));
      if (skipped !== wanted) want(skipped);
      else if (wanted && sheetCount !== document.styleSheets.length) check();
    },
    stop: () => want(false),
  };
}
