"use client";
import { useState, type RefObject } from "react";
import { listen } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";

/**
 * Audio and video play only where the audience can see them. Neighbours and hidden steps are mounted early, so
 * `autoPlay` is put off until its element is shown.
 */
export function useSlideMedia(sheet: RefObject<HTMLElement | null>, live: boolean): void {
  const [started] = useState(() => new WeakSet<HTMLMediaElement>());

  useBrowserLayoutEffect(() => {
    const element = sheet.current!;
    function update(media: HTMLMediaElement): void {
      if (!live || media.closest("[data-deck-step=hidden]")) {
        started.delete(media);
        // This also calls off an `autoplay` that is still loading.
        if (!media.paused || media.autoplay) media.pause();
      } else if (!started.has(media)) {
        started.add(media);
        if (!media.autoplay || !media.paused) return;
        if (media.played.length) media.currentTime = 0;
        // Browsers refuse sound before the first interaction, as they would for the attribute.
        media.play().catch(() => {});
      }
    }
    element.querySelectorAll<HTMLMediaElement>("audio,video").forEach(update);
    return listen(element, "loadstart play", ({ target }) => update(target as HTMLMediaElement), { capture: true });
  });
}
