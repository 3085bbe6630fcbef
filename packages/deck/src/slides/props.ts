import type { HTMLAttributes, ReactNode, Ref } from "react";
import { warnOnce } from "@scrollreel/core/internal";
import type { SlideRecord, SlideView } from "../model/slide-record.js";
import type { DeckTheme } from "../model/types.js";
import type { SlideTransition } from "../transitions/transition.js";

export const SLIDE_LAYOUTS = [
  "title",
  "section",
  "columns",
  "image-left",
  "image-right",
  "full-image",
  "quote",
] as const;

export type SlideLayout = (typeof SLIDE_LAYOUTS)[number];

export function checkLayout(layout: SlideLayout | undefined): void {
  if (process.env.NODE_ENV !== "production" && layout && !SLIDE_LAYOUTS.includes(layout)) {
    warnOnce(`unknown slide layout "${layout}", so the slide is one column. Use one of: ${SLIDE_LAYOUTS.join(", ")}.`);
  }
}

export interface SlideProps extends HTMLAttributes<HTMLElement> {
  /** How its children are arranged. Default: one column. */
  layout?: SlideLayout;
  /** Milliseconds that it stays while the deck plays, counted from its last step. Default: it waits for the presenter. */
  duration?: number;
  /** Whether the deck's `template` is drawn on it. Default: true. */
  template?: boolean;
  /** Whether its content is mounted before it shows. Pass false for an entrance that starts on mounting. Default: true. */
  preload?: boolean;
  /** Shown in the presenter view only. */
  notes?: ReactNode;
  /** A CSS `background`, or an element such as a video. It fills the deck's box, whatever its shape. */
  background?: ReactNode;
  /** Colours to suit the background. Default: the deck's. */
  theme?: DeckTheme;
  /** How it arrives from the slide before, and returns to it. Default: the deck's. */
  transition?: SlideTransition;
  /** The moment of the `hold` phase, from 0 to 1, that print and previews show. Default: 1. */
  still?: number;
  /** Screens of scroll for which it stays pinned in scroll mode. Default: 0.6, and as much for each step; 0 with no step or `duration`. */
  hold?: number;
}

/** What `Slide` hands to the component that lays it out in the deck's mode. */
export interface SlotProps {
  record: SlideRecord;
  view: SlideView;
  slide: SlideProps;
  canvasRef: Ref<HTMLElement>;
}
