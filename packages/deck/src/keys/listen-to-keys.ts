import { combine, listen, type Cleanup } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import { isElement } from "../page/mutations.js";
import { numberAction, overviewMoves, slideMoves, toggles, type Action } from "./actions.js";
import { keepClickerWorking } from "./clicker.js";
import { keyName } from "./key-name.js";
import { isForDeck, isForElement } from "./ownership.js";

function isShortcut(event: KeyboardEvent): boolean {
  // Windows reports AltGr, with which some layouts type a question mark, as Ctrl and Alt.
  if (event.key === "?" && event.ctrlKey && event.altKey) return false;
  return event.altKey || event.ctrlKey || event.metaKey;
}

function actionFor(deck: DeckModel, root: HTMLElement, event: KeyboardEvent): Action | undefined {
  const key = keyName(event);
  const { overview, help, typedNumber } = deck.screen.getState();
  if (key === "Escape" && (help || typedNumber !== "")) return () => {};
  const moves = overview ? overviewMoves(deck, root, event.shiftKey) : slideMoves(deck, root, event.shiftKey);
  return moves[key] ?? (event.repeat ? undefined : (numberAction(deck, key) ?? toggles(deck)[key]));
}

function press(deck: DeckModel, root: HTMLElement, event: KeyboardEvent): void {
  const { screen } = deck;
  const { blackout, help, typedNumber } = screen.getState();
  if (blackout) {
    event.preventDefault();
    if (!event.repeat) screen.setState({ blackout: false });
    return;
  }
  const action = actionFor(deck, root, event);
  if (!action) return;
  event.preventDefault();
  // Every key that does something closes the list of keys, and ends a number that it does not add to.
  if (help || typedNumber !== "") screen.setState({ help: false, typedNumber: "" });
  action();
}

export function listenToKeys(deck: DeckModel, root: HTMLElement, anywhere: boolean): Cleanup {
  function onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || isShortcut(event)) return;
    // The path reaches into shadow roots, where the target does not.
    const path = event.composedPath().filter(isElement);
    if (!isForDeck(deck, root, path, anywhere)) return;
    if (deck.screen.getState().blackout || !isForElement(root, path, keyName(event))) press(deck, root, event);
  }

  const page = root.ownerDocument;
  return combine(
    // On the window, so that the page's own handlers come first and can prevent the default.
    listen(page.defaultView ?? page, "keydown", onKey, { passive: false }),
    keepClickerWorking(root, (event) => press(deck, root, event)),
  );
}
