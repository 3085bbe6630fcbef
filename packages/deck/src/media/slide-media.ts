"use client";
import { useState, type RefObject } from "react";
import { listen } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";

/** "mirror" is the presenter's copy of the slide on show, whose media play when the audience's do. */
export type MediaRole = "play" | "mirror" | "stop";

/** The media that a presenter can see, and so has a copy of. */
export const MIRRORED_MEDIA = "video,audio[controls]";

function roleOf(media: HTMLMediaElement, slideRole: MediaRole): MediaRole {
  if (media.closest("[data-deck-step=hidden]")) return "stop";
  return slideRole === "mirror" && !media.matches(MIRRORED_MEDIA) ? "stop" : slideRole;
}

function stop(media: HTMLMediaElement): void {
  // This also calls off an `autoplay` that is still loading.
  if (!media.paused || media.autoplay) media.pause();
}

function autoplay(media: HTMLMediaElement): void {
  if (!media.autoplay || !media.paused) return;
  if (media.played.length > 0) media.currentTime = 0;
  // Browsers refuse sound before the first interaction, as they would for the attribute. In jsdom there is no promise.
  media.play()?.catch(() => {});
}

/**
 * Audio and video play only where the audience can see them. Neighbours and hidden steps are mounted early, so
 * `autoPlay` is put off until its element is shown.
 */
export function useSlideMedia(ref: RefObject<HTMLElement | null>, slideRole: MediaRole): void {
  const [lastRoles] = useState(() => new WeakMap<HTMLMediaElement, MediaRole>());

  useBrowserLayoutEffect(() => {
    const sheet = ref.current;
    if (!sheet) return;
    function update(media: HTMLMediaElement): void {
      const role = roleOf(media, slideRole);
      const hasChanged = role !== lastRoles.get(media);
      lastRoles.set(media, role);
      if (role === "stop" || (role === "mirror" && hasChanged)) stop(media);
      else if (hasChanged) autoplay(media);
    }
    for (const media of sheet.querySelectorAll<HTMLMediaElement>("audio,video")) update(media);
    return listen(sheet, "loadstart play", ({ target }) => update(target as HTMLMediaElement), { capture: true });
  });
}
