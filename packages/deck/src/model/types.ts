export type DeckMode = "present" | "scroll" | "print";

/** "auto" follows the system's setting. */
export type DeckTheme = "light" | "dark" | "auto";

export interface DeckPosition {
  /** The slide on show, from 0. */
  slide: number;
  /** How many of its steps are revealed. */
  step: number;
}

export interface DeckState extends DeckPosition {
  slideCount: number;
  /** How many steps the slide on show has. */
  stepCount: number;
  /** Whether durations count. It stays true while a slide without one waits. */
  playing: boolean;
  overview: boolean;
  fullscreen: boolean;
  /** Whether this window is the presenter view. */
  presenter: boolean;
  mode: DeckMode;
}

export interface DeckControls {
  /** Reveals the next step, or shows the next slide. */
  next(): void;
  /** Hides the last step, or shows the slide before with all its steps. */
  previous(): void;
  /** Shows a slide, by index or by `id`, with `step` steps revealed. Numbers out of range give the nearest. */
  goTo(slide: number | string, step?: number): void;
  /** Lets durations count. After the end it starts again. */
  play(): void;
  pause(): void;
  /** Default: the opposite of the current state. */
  toggleOverview(open?: boolean): void;
  /** Browsers allow it only from a click or a key press. */
  toggleFullscreen(): void;
  /** Opens the presenter view in a second window. Browsers allow it only from a click or a key press. */
  openPresenter(): void;
}

/** What a deck's `ref` gets: its element, with the controls on it. */
export type DeckElement = HTMLDivElement & DeckControls;
