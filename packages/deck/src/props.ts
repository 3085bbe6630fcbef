import type { HTMLAttributes, ReactNode, RefObject } from "react";
import { fail, warnOnce } from "@scrollreel/core/internal";
import type { DeckLabels } from "./chrome/labels.js";
import type { DeckMode, DeckPosition, DeckTheme } from "./model/types.js";
import { checkTransition, type SlideTransition } from "./transitions/transition.js";

export const DECK_THEMES: readonly DeckTheme[] = ["light", "dark", "auto"];

export interface DeckOptions {
  /** One slide at a time, a scroll story, or pages. Default: "present". */
  mode?: DeckMode;
  /** Whether durations count from the start. Changing it plays or pauses. Default: false. */
  autoPlay?: boolean;
  /** Whether the first slide follows the last. Default: false. */
  loop?: boolean;
  /** Milliseconds without input after which a paused deck plays. With it, moving by hand pauses. Default: never. */
  resumeAfter?: number;
  /** An audio or video element, or a ref to one, whose time the deck follows. Default: real time. */
  media?: HTMLMediaElement | RefObject<HTMLMediaElement | null> | null;
  /** How one slide gives way to the next. Default: "fade". */
  transition?: SlideTransition;
  /** A slide's width over its height. Default: 16 / 9. */
  aspectRatio?: number;
  /** The width in CSS pixels that slides are laid out at before scaling. Default: whatever makes the shorter side 720. */
  slideWidth?: number;
  /** The colours. Default: "auto", which follows the system. */
  theme?: DeckTheme;
  /** Drawn inside every slide, such as a logo or a page number. Default: nothing. */
  template?: ReactNode;
  /** Whether the slide and step are kept in the URL's hash. Default: true. */
  url?: boolean;
  /** `true` takes keys from the whole page if it has no other deck; "focus" only while focused. Default: true. */
  keyboard?: boolean | "focus";
  /** Whether the bar of buttons and progress is shown. Default: true. */
  controls?: boolean;
  /** Whether print gives a page for each step as well. Default: false. */
  printSteps?: boolean;
  /** In scroll mode, whether a scroll that stops between two slides is carried on. Default: "none". */
  snap?: "none" | "proximity" | "mandatory";
  /** Milliseconds planned for the talk, which the presenter view counts down. Default: the durations that are left. */
  talkDuration?: number;
  /** Words in place of the English ones. */
  labels?: Partial<DeckLabels>;

  /** Called after the slide or step changes, but not in the presenter view. */
  onChange?(position: DeckPosition): void;
}

export interface DeckProps extends DeckOptions, Omit<HTMLAttributes<HTMLDivElement>, "onChange"> {}

export function checkOptions(options: DeckOptions): void {
  const { mode, media, theme, transition } = options;
  if (mode !== undefined && !["present", "scroll", "print"].includes(mode)) {
    fail(`unknown deck mode "${mode}". Use "present", "scroll" or "print".`);
  }
  for (const name of ["aspectRatio", "slideWidth", "resumeAfter", "talkDuration"] as const) {
    const value = options[name];
    if (value !== undefined && !(Number.isFinite(value) && value > 0)) {
      fail(`${name} is ${typeof value === "string" ? `"${value}"` : value}. Pass a number above 0, or leave it out.`);
    }
  }
  if (media && (typeof media !== "object" || !("current" in media || "currentTime" in media))) {
    fail("media is not an audio or video element. Pass one, or a ref to one.");
  }
  checkTransition(transition);
  if (process.env.NODE_ENV !== "production" && theme && !DECK_THEMES.includes(theme)) {
    warnOnce(`unknown deck theme "${theme}". Use "light", "dark" or "auto".`);
  }
}
