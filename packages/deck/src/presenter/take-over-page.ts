import { combine, listen, type Cleanup } from "@scrollreel/dom/internal";
import { markAll, surroundingsOf } from "../page/surroundings.js";

function raise(root: HTMLElement): Cleanup {
  // The top layer escapes any ancestor's transform and clipping.
  root.popover = "manual";
  root.showPopover?.();
  return () => {
    root.popover = null;
  };
}

function silencePage(root: HTMLElement): Cleanup {
  function silence(media: HTMLMediaElement): void {
    media.muted = true;
    const isOnSlide = root.contains(media.closest("[data-deck=sheet]"));
    if (!isOnSlide) media.pause();
  }
  for (const media of document.querySelectorAll<HTMLMediaElement>("audio,video")) silence(media);
  const onEvent = ({ target }: Event): void => silence(target as HTMLMediaElement);
  return listen(document, "loadstart play volumechange", onEvent, { capture: true });
}

/** The presenter view is the same page again. The deck covers the rest of it, and none of it makes a sound. */
export function takeOverPage(root: HTMLElement): Cleanup {
  return combine(markAll(surroundingsOf(root), "inert"), raise(root), silencePage(root));
}
