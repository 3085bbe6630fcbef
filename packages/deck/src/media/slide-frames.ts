"use client";
import type { RefObject } from "react";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { FRAME_SOURCES, isPlayerFrame, restoreFrame, unloadFrame } from "./frames.js";

/** A frame is loaded only while it is shown. A player's never is in the presenter's window, which makes no sound. */
export function useSlideFrames(ref: RefObject<HTMLElement | null>, waiting: boolean, silent: boolean): void {
  useBrowserLayoutEffect(() => {
    const sheet = ref.current;
    if (!sheet) return;
    const update = (): void => {
      for (const frame of sheet.querySelectorAll("iframe")) {
        // A deck on this slide looks after its own.
        if (frame.closest("[data-deck=sheet]") !== sheet) continue;
        const isHidden = waiting || frame.closest("[data-deck-step=hidden]") !== null;
        if (isHidden || (silent && isPlayerFrame(frame))) unloadFrame(frame);
        else restoreFrame(frame);
      }
    };
    update();
    const observer = new MutationObserver(update);
    observer.observe(sheet, { subtree: true, childList: true, attributeFilter: [...FRAME_SOURCES, "data-deck-step"] });
    return () => observer.disconnect();
  }, [ref, waiting, silent]);
}
