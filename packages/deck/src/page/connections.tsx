"use client";
import { useEffect, useRef, useSyncExternalStore } from "react";
import { useStore } from "zustand";
import { useBrowserLayoutEffect, useLatest } from "@scrollreel/react/internal";
import { useDeckContext, useDeckModel } from "../context.js";
import { fillPage } from "../fullscreen/fill-page.js";
import { connectFullscreen } from "../fullscreen/fullscreen.js";
import { markStillPointer } from "../fullscreen/still-pointer.js";
import { keepAwake } from "../fullscreen/wake-lock.js";
import { listenToKeys } from "../keys/listen-to-keys.js";
import { hasMoved } from "../model/position.js";
import { followMedia } from "../narration/follow-media.js";
import { connectWindows } from "../presenter/windows.js";
import { printWithPage } from "../print/browser-print.js";
import { addLinkTargets } from "../print/link-targets.js";
import type { DeckOptions } from "../props.js";
import { followScroll } from "../scroll/follow-scroll.js";
import { keepSvgIdsApart } from "../slides/svg-ids.js";
import { joinPage } from "./decks-on-page.js";
import { keepFocus } from "./focus.js";
import { resumeWhenIdle } from "./idle.js";
import { listenToSwipes } from "./swipe.js";
import { syncUrl } from "./url.js";

const noSubscription = () => (): void => {};

/** A ref is filled after its owner renders. React reads a snapshot again after each commit, and so notices. */
function useMediaElement(media: DeckOptions["media"]): HTMLMediaElement | null {
  const read = (): HTMLMediaElement | null => (media && "current" in media ? media.current : media) ?? null;
  return useSyncExternalStore(noSubscription, read);
}

/** Whether this window shows the deck one slide at a time. */
function usePresents(): boolean {
  return useStore(useDeckModel().screen, ({ mode, window }) => mode === "present" && window !== "unrelated");
}

function useIsAudience(): boolean {
  return useStore(useDeckModel().screen, ({ window }) => window === "audience");
}

function useSlides(root: HTMLElement, { loop = false, media }: DeckOptions): void {
  const { deck, layout } = useDeckContext();
  const countSkipped = Boolean(media);
  useBrowserLayoutEffect(() => {
    const { store } = deck.player;
    const options = { loop, countSkipped, animated: layout === "present" };
    deck.slideWindow.update(store.getState(), options);
    return store.subscribe(() => deck.slideWindow.update(store.getState(), options));
  }, [deck, loop, layout, countSkipped]);
  useBrowserLayoutEffect(() => keepSvgIdsApart(deck, root), [deck, root]);
}

/** The order matters: a deck's name comes from its place on the page, and the other window overrules the hash. */
function usePosition(root: HTMLElement, { url = true }: DeckOptions): void {
  const { deck, layout } = useDeckContext();
  const inUrl = useStore(deck.screen, ({ mode }) => url && mode !== "print");
  useBrowserLayoutEffect(() => joinPage(deck), [deck]);
  useBrowserLayoutEffect(() => (inUrl ? syncUrl(deck) : undefined), [deck, inUrl]);
  useBrowserLayoutEffect(() => connectWindows(deck, root), [deck, root]);
  useBrowserLayoutEffect(() => (layout === "scroll" ? followScroll(deck.player) : undefined), [deck, layout]);
}

function useTime(root: HTMLElement, options: DeckOptions): void {
  const { autoPlay = false, resumeAfter } = options;
  const { deck, layout } = useDeckContext();
  const { player } = deck;
  const presents = usePresents();
  const leads = useIsAudience() && presents;
  const blackout = useStore(deck.screen, (screen) => screen.blackout);
  const media = useMediaElement(options.media);

  const clocked = presents && !options.media && !blackout && (layout === "present" || layout === "presenter");
  useBrowserLayoutEffect(() => {
    player.setClocked(clocked);
    return () => player.setClocked(false);
  }, [player, clocked]);
  const lastAutoPlay = useRef(autoPlay);
  useEffect(() => {
    if (lastAutoPlay.current !== autoPlay) player.setPlaying(autoPlay, "user");
    lastAutoPlay.current = autoPlay;
  }, [player, autoPlay]);
  useEffect(() => (leads && media ? followMedia(player, media) : undefined), [player, leads, media]);
  useEffect(
    () => (leads && resumeAfter !== undefined ? resumeWhenIdle(deck, root, resumeAfter) : undefined),
    [deck, root, leads, resumeAfter],
  );
}

function useInput(root: HTMLElement, { keyboard = true }: DeckOptions): void {
  const deck = useDeckModel();
  const presents = usePresents();
  useBrowserLayoutEffect(
    () => (presents && keyboard ? listenToKeys(deck, root, keyboard !== "focus") : undefined),
    [deck, root, presents, keyboard],
  );
  useEffect(() => (presents ? listenToSwipes(deck, root) : undefined), [deck, root, presents]);
  useEffect(() => (presents ? keepFocus(deck, root) : undefined), [deck, root, presents]);
}

function useFullscreen(root: HTMLElement): void {
  const { deck, layout } = useDeckContext();
  const fullscreen = useStore(deck.screen, (screen) => screen.fullscreen);
  const fills = usePresents() && fullscreen && layout !== "print";
  const staysAwake = fullscreen || layout === "presenter";
  useBrowserLayoutEffect(() => connectFullscreen(deck, root), [deck, root]);
  useBrowserLayoutEffect(() => (fills ? fillPage(root) : undefined), [root, fills]);
  useEffect(() => (fills ? markStillPointer(root) : undefined), [root, fills]);
  useEffect(() => (staysAwake ? keepAwake(root.ownerDocument) : undefined), [root, staysAwake]);
}

function usePrint(root: HTMLElement, { url = true }: DeckOptions): void {
  const { deck, layout } = useDeckContext();
  const ownsPage = useIsAudience() && url;
  useEffect(() => (ownsPage ? printWithPage(deck) : undefined), [deck, ownsPage]);
  useBrowserLayoutEffect(() => (layout === "print" ? addLinkTargets(deck, root) : undefined), [deck, root, layout]);
}

function useOnChange(options: DeckOptions): void {
  const { player, screen } = useDeckModel();
  const onChange = useLatest(options.onChange);
  const slide = useStore(player.store, (state) => state.slide);
  const step = useStore(player.store, (state) => state.step);
  const reported = useRef({ slide: 0, step: 0 });
  useEffect(() => {
    if (!hasMoved({ slide, step }, reported.current)) return;
    reported.current = { slide, step };
    if (screen.getState().window === "audience") onChange.current?.({ slide, step });
  }, [screen, onChange, slide, step]);
}

/** Ties a deck to its page. */
export function Connections({ root, options }: { root: HTMLElement; options: DeckOptions }): null {
  useSlides(root, options);
  usePosition(root, options);
  useTime(root, options);
  useInput(root, options);
  useFullscreen(root);
  usePrint(root, options);
  useOnChange(options);
  return null;
}
