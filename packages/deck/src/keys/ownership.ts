import type { DeckModel } from "../model/deck-model.js";
import { decksOnPage } from "../page/decks-on-page.js";

/** Elements that have their own use for keys and drags. */
export const WIDGETS =
  "input:not([type=button],[type=submit],[type=checkbox]),textarea,select,audio,video[controls]," +
  "[contenteditable]:not([contenteditable=false]),[role=textbox],[role=combobox],[role=slider],[role=spinbutton]," +
  "[role=listbox],[role=menu],[role=menubar],[role=tablist],[role=radiogroup],[role=grid],[role=tree]";
const PRESSABLE = "button,summary,input,[role=button],[role=checkbox],[role=switch]";
const KEY_OWNERS = "[data-deck=root],dialog,[role=dialog],[role=alertdialog]";

/** What a presenter's remote sends. It has no pointer with which to leave a widget. */
export const isClickerKey = (key: string): boolean => key === "PageDown" || key === "PageUp";

function isMostlyInView(root: HTMLElement): boolean {
  const { top, bottom, height } = root.getBoundingClientRect();
  const screenHeight = root.ownerDocument.defaultView?.innerHeight ?? 0;
  return Math.min(bottom, screenHeight) - Math.max(top, 0) > Math.min(height, screenHeight) / 2;
}

function hasRival(root: HTMLElement): boolean {
  return decksOnPage().some(({ screen, root: other }) => {
    const isShown = other !== null && other.offsetWidth > 0;
    return screen.getState().mode === "present" && !root.contains(other) && isShown;
  });
}

/** With `anywhere`, the page's only deck also takes the keys that are pressed outside it, while it is in view. */
export function isForDeck({ screen }: DeckModel, root: HTMLElement, path: Element[], anywhere: boolean): boolean {
  const owner = path.find((node) => node.matches(KEY_OWNERS));
  if (owner) return owner === root;
  if (screen.getState().fullscreen || screen.getState().window === "presenter") return true;
  return anywhere && !hasRival(root) && isMostlyInView(root);
}

/** Whether the focused element, which is first in the path, has its own use for the key. */
export function isForElement(root: HTMLElement, path: Element[], key: string): boolean {
  const widget = path.find((node) => node.matches(WIDGETS) && !node.contains(root));
  if (widget) {
    const yieldsToClicker = path.includes(root) || widget.matches("audio,video");
    return !(isClickerKey(key) && yieldsToClicker);
  }
  const [target] = path;
  if (!target) return false;
  if (key === " ") return target.matches(PRESSABLE);
  return (key === "ArrowUp" || key === "ArrowDown") && target.matches("[data-deck=notes]");
}
