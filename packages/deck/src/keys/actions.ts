import { clamp } from "@scrollreel/core/internal";
import type { DeckModel } from "../model/deck-model.js";
import { isRightToLeft } from "../page/direction.js";
import { focusedElement } from "../page/focus.js";
import { isDigit } from "./key-name.js";

export type Action = () => void;
type Actions = Record<string, Action | undefined>;

const ROWS_PER_PAGE = 3;
const MOST_DIGITS = 5;

function sideways(root: HTMLElement, back: Action, forward: Action): Actions {
  return isRightToLeft(root) ? { ArrowLeft: forward, ArrowRight: back } : { ArrowLeft: back, ArrowRight: forward };
}

export function slideMoves({ controls }: DeckModel, root: HTMLElement, shift: boolean): Actions {
  const { next, previous, goTo } = controls;
  if (shift) return { " ": previous };
  return {
    ...sideways(root, previous, next),
    ArrowDown: next,
    PageDown: next,
    " ": next,
    ArrowUp: previous,
    PageUp: previous,
    Home: () => goTo(0),
    End: () => goTo(Infinity, Infinity),
  };
}

export function overviewMoves({ controls }: DeckModel, root: HTMLElement, shift: boolean): Actions {
  const stage = root.querySelector("[data-deck=stage]");
  if (shift || !stage) return {};
  const picks = Array.from(root.querySelectorAll<HTMLElement>("[data-deck=pick]"));
  const focused = picks.findIndex((pick) => pick === focusedElement(root));
  const from = focused < 0 ? picks.findIndex((pick) => pick.tabIndex === 0) : focused;
  const columns = getComputedStyle(stage).gridTemplateColumns.split(" ").length;
  const by = (places: number) => (): void => picks[clamp(from + places, 0, picks.length - 1)]?.focus();
  return {
    ...sideways(root, by(-1), by(1)),
    ArrowDown: by(columns),
    ArrowUp: by(-columns),
    PageDown: by(ROWS_PER_PAGE * columns),
    PageUp: by(-ROWS_PER_PAGE * columns),
    Home: by(-Infinity),
    End: by(Infinity),
    Escape: () => controls.toggleOverview(false),
  };
}

/** Keys that must not repeat while they are held. */
export function toggles({ controls, player, screen }: DeckModel): Actions {
  const { playing, schedule } = player.store.getState();
  const { help } = screen.getState();
  const play = schedule.timed ? controls.play : undefined;
  const blackOut = (): void => screen.setState({ blackout: true });
  return {
    f: controls.toggleFullscreen,
    o: controls.toggleOverview,
    p: controls.openPresenter,
    k: playing ? controls.pause : play,
    b: blackOut,
    ".": blackOut,
    "?": () => screen.setState({ help: !help }),
  };
}

/** What a key does to the slide number that is being typed. */
export function numberAction({ controls, screen }: DeckModel, key: string): Action | undefined {
  const { typedNumber } = screen.getState();
  if (isDigit(key)) return () => screen.setState({ typedNumber: (typedNumber + key).slice(0, MOST_DIGITS) });
  if (typedNumber === "") return undefined;
  if (key === "Backspace") return () => screen.setState({ typedNumber: typedNumber.slice(0, -1) });
  if (key !== "Enter") return undefined;
  return () => {
    controls.goTo(Math.max(Number(typedNumber) - 1, 0));
    controls.toggleOverview(false);
  };
}
