"use client";
import { useReducer } from "react";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { useDeckModel } from "../context.js";

const SLOT = "[data-deck=slot]";

/**
 * Puts the slides in order. Slides announce themselves and are ordered by their place in the DOM, so that any
 * component may render them. However many ask for a count in one commit, it is made once.
 */
export function Census({ loop, root }: { loop: boolean; root: HTMLElement }): null {
  const deck = useDeckModel();
  const [requests, request] = useReducer((count: number) => count + 1, 0);

  useBrowserLayoutEffect(() => {
    deck.onRecount(request);
    // A keyed list can be reordered without any of its slides rendering.
    const observer = new MutationObserver((changes) => {
      const holdsSlide = (node: Node): unknown => (node as Element).matches?.(`${SLOT},:has(${SLOT})`);
      if (changes.some(({ addedNodes }) => Array.from(addedNodes).some(holdsSlide))) request();
    });
    observer.observe(root, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [deck, root]);

  useBrowserLayoutEffect(() => {
    const bySlot = new Map(Array.from(deck.records, (record) => [record.slot as Element | null, record]));
    const slides = Array.from(root.querySelectorAll(SLOT)).flatMap((slot) => bySlot.get(slot) ?? []);
    deck.player.setSlides(slides, loop);
  }, [deck, root, loop, requests]);
  return null;
}
