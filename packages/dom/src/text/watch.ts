// Reports whatever could make the pieces differ from the text beneath them.
import { sameData } from "@scrollreel/core/internal";
import { combine } from "../platform/cleanup.js";
import { scheduleRead, unschedule } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import { createResizeObserver } from "../platform/observers.js";
import type { Content } from "./content.js";

export interface TextWatch {
  /** Call it after each drawing: only changes from here on are reported. */
  reset(content: Content): void;
  stop(): void;
}

const STYLING_ATTRIBUTES = ["class", "style", "hidden", "lang", "dir", "src"];
/** Where pages keep their theme. */
const THEME_ATTRIBUTES = ["class", "data-theme"];

/** `ruler` is hidden text in the root's font. Its size shows a change of font that leaves the root's own size as it is. */
export function watchText(root: HTMLElement, ruler: HTMLElement, changed: () => void): TextWatch {
  const page = root.ownerDocument;
  // An inline root has no size to observe, and wraps within its parent.
  const sized = [root, ruler, root.parentElement].filter((element) => element !== null);
  const readSizes = (): unknown => sized.map(({ offsetWidth, offsetHeight }) => ({ offsetWidth, offsetHeight }));
  let drawnSizes: unknown;

  const mutations = new MutationObserver(changed);
  const sizes = createResizeObserver(page, () => {
    if (!sameData(readSizes(), drawnSizes)) changed();
  });
  function observeSizes(): void {
    for (const element of sized) sizes.observe(element);
  }
  // Begun within another observer's callback, an observation would raise a "ResizeObserver loop" error.
  scheduleRead(observeSizes);

  const unlisten = combine(
    listen(page.fonts, "loadingdone", changed),
    // A link has other colours under the pointer.
    listen(root, "pointerover pointerout", ({ target }) => {
      if ((target as Element).closest("a")) changed();
    }),
  );

  return {
    reset({ containers, runs, skipped }) {
      drawnSizes = readSizes();
      mutations.disconnect();
      // Node by node, since watching the subtree would report each frame of the pieces' own animation.
      for (const element of [root, ...containers]) {
        mutations.observe(element, { childList: true, attributeFilter: STYLING_ATTRIBUTES });
      }
      for (const { node, element } of runs) {
        if (node) mutations.observe(node, { characterData: true });
        else mutations.observe(element, { childList: true, subtree: true, attributeFilter: STYLING_ATTRIBUTES });
      }
      for (const element of skipped)
        mutations.observe(element, { childList: true, subtree: true, characterData: true });
      for (const element of [page.documentElement, page.body]) {
        mutations.observe(element, { attributeFilter: THEME_ATTRIBUTES });
      }
    },
    stop() {
      unschedule(observeSizes);
      sizes.disconnect();
      mutations.disconnect();
      unlisten();
    },
  };
}
