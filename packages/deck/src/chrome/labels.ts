/** Every word that a deck shows or announces. */
export interface DeckLabels {
  deck: string;
  slide: string;
  /** Names a slide. `number` counts from 1. */
  position(number: number, count: number): string;
  previous: string;
  next: string;
  play: string;
  pause: string;
  progress: string;
  overview: string;
  fullscreen: string;
  presenter: string;
  upNext: string;
  notes: string;
  elapsed: string;
  remaining: string;
  resetTimer: string;
  error: string;
  /** This and the next three are in the list of keys. */
  keys?: string;
  firstAndLast?: string;
  goTo?: string;
  blackout?: string;
}

export const english: Required<DeckLabels> = {
  deck: "Slide deck",
  slide: "slide",
  position: (number, count) => `Slide ${number} of ${count}`,
  previous: "Previous",
  next: "Next",
  play: "Play",
  pause: "Pause",
  progress: "Progress",
  overview: "Overview",
  fullscreen: "Fullscreen",
  presenter: "Presenter view",
  upNext: "Up next",
  notes: "Notes",
  elapsed: "Elapsed",
  remaining: "Remaining",
  resetTimer: "Reset timer",
  error: "This slide could not be shown",
  keys: "Show or hide these keys",
  firstAndLast: "First slide, last slide",
  goTo: "Go to a slide by its number",
  blackout: "Black screen",
};
