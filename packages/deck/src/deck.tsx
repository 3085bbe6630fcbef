"use client";
import { forwardRef, useCallback, useImperativeHandle, useMemo, useState } from "react";
import type { CSSProperties, ForwardRefExoticComponent, RefAttributes } from "react";
import { useStore } from "zustand";
import { useBrowserLayoutEffect } from "@scrollreel/react/internal";
import { Announcer } from "./chrome/announcer.js";
import { ControlBar } from "./chrome/control-bar.js";
import { english } from "./chrome/labels.js";
import { Overlays } from "./chrome/overlays.js";
import { DeckContext, type Layout } from "./context.js";
import { createDeckModel } from "./model/deck-model.js";
import type { Screen } from "./model/screen.js";
import { SlideOrder } from "./model/slide-order.js";
import type { DeckElement, DeckMode } from "./model/types.js";
import { Connections } from "./page/connections.js";
import { Timers } from "./presenter/timers.js";
import { checkOptions, type DeckProps } from "./props.js";
import { TemplateContext } from "./slides/template.js";
import { Stage } from "./stage.js";
import { DeckStyles } from "./styles/deck-styles.js";
import { Transitions } from "./transitions/transitions.js";

const SHORTER_SIDE_PX = 720;

function layoutOf(mode: DeckMode, { printing, overview, window }: Screen): Layout {
  if (printing) return "print";
  if (mode !== "present") return mode;
  if (overview) return "overview";
  return window === "presenter" ? "presenter" : "present";
}

/** Slides to present, play, scroll or print. It does not render again when the slide changes. */
export const Deck: ForwardRefExoticComponent<DeckProps & RefAttributes<DeckElement>> = /* #__PURE__ */ forwardRef(
  function Deck(props: DeckProps, forwarded) {
    checkOptions(props);
    const {
      mode: givenMode = "present",
      autoPlay = false,
      loop = false,
      transition = "fade",
      theme = "auto",
      aspectRatio = 16 / 9,
      slideWidth,
      controls = true,
      printSteps = false,
      talkDuration,
      labels: words,
      snap,
      resumeAfter,
      media,
      url,
      keyboard,
      template,
      onChange,
      children,
      style,
      ...rest
    } = props;
    const [deck] = useState(() => createDeckModel(givenMode, autoPlay));
    const [root, setRoot] = useState<HTMLDivElement | null>(null);
    const attach = useCallback(
      (element: HTMLDivElement | null) => {
        deck.setRoot(element);
        if (element) setRoot(element);
      },
      [deck],
    );
    useImperativeHandle(forwarded, () => Object.assign(deck.root as HTMLDivElement, deck.controls), [deck]);

    const screen = useStore(deck.screen);
    const isPresenter = screen.window === "presenter";
    const mode = isPresenter ? "present" : givenMode;
    useBrowserLayoutEffect(
      () => deck.screen.setState({ mode, overview: false, blackout: false, help: false }),
      [deck, mode],
    );

    const layout = layoutOf(mode, screen);
    const labels = useMemo(() => ({ ...english, ...words }), [words]);
    const context = useMemo(() => ({ deck, layout, printSteps, labels }), [deck, layout, printSteps, labels]);
    const width = Math.round(slideWidth ?? SHORTER_SIDE_PX * Math.max(aspectRatio, 1));
    const height = Math.round(width / aspectRatio);
    const presents = layout !== "scroll" && layout !== "print";
    // The buttons are the way in for the keyboard. Without them the deck itself is.
    const tabIndex = controls ? -1 : 0;
    return (
      <DeckContext.Provider value={context}>
        <div
          role="region"
          // Landmarks must differ in name.
          aria-label={screen.deckIndex > 0 ? `${labels.deck} ${screen.deckIndex + 1}` : labels.deck}
          tabIndex={presents ? tabIndex : undefined}
          {...rest}
          ref={attach}
          data-deck="root"
          data-deck-layout={layout}
          data-window={screen.window}
          data-deck-theme={theme}
          style={{ "--deck-w": width, "--deck-h": height, ...(isPresenter ? undefined : style) } as CSSProperties}
        >
          <DeckStyles page={layout === "print" ? { width, height } : undefined} />
          {isPresenter && <Timers talkDuration={talkDuration} />}
          <TemplateContext.Provider value={template}>
            <Stage snap={snap}>{children}</Stage>
          </TemplateContext.Provider>
          {presents && (controls || isPresenter) && <ControlBar loop={loop} narrated={Boolean(media)} />}
          {presents && <Overlays />}
          {presents && <Announcer />}
          {root && (
            <>
              <Connections root={root} options={props} />
              <SlideOrder root={root} loop={loop} />
              <Transitions transition={transition} />
            </>
          )}
        </div>
      </DeckContext.Provider>
    );
  },
);
