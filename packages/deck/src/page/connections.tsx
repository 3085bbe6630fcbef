"use client";
import { useEffect, useRef, useSyncExternalStore } from "react";
import { useStore } from "zustand";
import { listen } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect, useLatest } from "@scrollreel/react/internal";
import { useDeckContext } from "../context.js";
import type { DeckOptions } from "../props.js";
import { connectWindows } from "../presenter/windows.js";
import { followScroll } from "../scroll/follow-scroll.js";
import { printWithPage } from "./browser-print.js";
import { joinPage } from "./decks-on-page.js";
import { keepFocus } from "./focus.js";
import { resumeWhenIdle } from "./idle.js";
import { listenToKeys } from "./keys.js";
import { followMedia } from "./narration.js";
import { listenToSwipes } from "./swipe.js";
import { syncUrl } from "./url.js";

const noSubscription = () => (): void => {};

/** A ref is filled after its owner renders. React reads a snapshot again after each commit, and so notices. */
function useMediaElement(media: DeckOptions["media"]): HTMLMediaElement | null {
  const read = (): HTMLMediaElement | null => (media && "current" in media ? media.current : media) ?? null;
  return useSyncExternalStore(noSubscription, read);
}

/** Ties a deck to its page: the clock, keys, URL and second window. */
export function Connections({ root, options }: { root: HTMLElement; options: DeckOptions }): null {
  const { autoPlay = false, loop = false, url = true, keyboard = true, resumeAfter } = options;
  const { deck, layout } = useDeckContext();
  const { player, screen } = deck;
  const { mode, window } = useStore(screen);
  const media = useMediaElement(options.media);
  const narrated = !!options.media;
  const isAudience = window === "audience";
  const presents = mode === "present" && window !== "bystander";
  const inUrl = url && mode !== "print";
  const onChange = useLatest(options.onChange);

  useBrowserLayoutEffect(() => {
    const cast = (): void =>
      deck.cast.update(player.store.getState(), { loop, animated: layout === "present", survey: narrated });
    cast();
    return player.store.subscribe(cast);
  }, [deck, player, loop, layout, narrated]);
  useBrowserLayoutEffect(() => joinPage(deck), [deck]);
  useBrowserLayoutEffect(() => (inUrl ? syncUrl(deck) : undefined), [deck, inUrl]);
  useBrowserLayoutEffect(() => connectWindows(deck, root), [deck, root]);

  useBrowserLayoutEffect(() => (layout === "scroll" ? followScroll(player) : undefined), [player, layout]);

  const clocked = presents && !narrated && (layout === "present" || layout === "presenter");
  useBrowserLayoutEffect(() => {
    player.setClocked(clocked);
    return () => player.setClocked(false);
  }, [player, clocked]);
  const lastAutoPlay = useRef(autoPlay);
  useEffect(() => {
    if (lastAutoPlay.current !== autoPlay) player.setPlaying(autoPlay, "user");
    lastAutoPlay.current = autoPlay;
  }, [player, autoPlay]);

  useBrowserLayoutEffect(() => {
    if (presents && keyboard) return listenToKeys(deck, root, keyboard !== "focus");
  }, [deck, root, presents, keyboard]);
  useEffect(() => (presents ? listenToSwipes(deck, root) : undefined), [deck, root, presents]);
  useEffect(() => (presents ? keepFocus(deck, root) : undefined), [deck, root, presents]);
  useEffect(() => (url && isAudience ? printWithPage(deck) : undefined), [deck, url, isAudience]);
  useEffect(() => {
    if (presents && isAudience && media) return followMedia(player, media);
  }, [player, presents, isAudience, media]);
  useEffect(() => {
    if (presents && isAudience && resumeAfter !== undefined) return resumeWhenIdle(deck, root, resumeAfter);
  }, [deck, root, presents, isAudience, resumeAfter]);
  useEffect(
    () => listen(root, "fullscreenchange", () => screen.setState({ fullscreen: root.matches(":fullscreen") })),
    [screen, root],
  );

  const slide = useStore(player.store, (state) => state.slide);
  const step = useStore(player.store, (state) => state.step);
  const reported = useRef({ slide: 0, step: 0 });
  useEffect(() => {
    if (reported.current.slide === slide && reported.current.step === step) return;
    reported.current = { slide, step };
    if (screen.getState().window === "audience") onChange.current?.({ slide, step });
  }, [screen, onChange, slide, step]);
  return null;
}
