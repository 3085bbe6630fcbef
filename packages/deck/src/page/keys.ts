import { clamp } from "@scrollreel/core/internal";
import { listen } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import { decksOnPage } from "./decks-on-page.js";

/** Elements that have their own use for keys and drags. */
export const WIDGETS =
  "input:not([type=button],[type=submit],[type=checkbox]),textarea,select,audio,video[controls]," +
  "[contenteditable]:not([contenteditable=false]),[role=textbox],[role=combobox],[role=slider],[role=spinbutton]," +
  "[role=listbox],[role=menu],[role=menubar],[role=tablist],[role=radiogroup],[role=grid],[role=tree]";
const PRESSABLE = "button,summary,input,[role=button],[role=checkbox],[role=switch]";

type Actions = Record<string, (() => void) | undefined>;

function inViewport(root: HTMLElement): boolean {
  const { top, bottom, height } = root.getBoundingClientRect();
  const screen = root.ownerDocument.defaultView!.innerHeight;
  return Math.min(bottom, screen) - Math.max(top, 0) > Math.min(height, screen) / 2;
}

function overviewActions({ controls }: DeckModel, root: HTMLElement, from: Element): Actions {
  const picks = Array.from(root.querySelectorAll<HTMLElement>("[data-deck=pick]"));
  const focused = picks.indexOf(from as HTMLElement);
  const at = focused < 0 ? picks.findIndex((pick) => !pick.tabIndex) : focused;
  const row = getComputedStyle(root.querySelector("[data-deck=stage]")!).gridTemplateColumns.split(" ").length;
  const by = (places: number) => (): void => picks[clamp(at + places, 0, picks.length - 1)]?.focus();
  return {
    ArrowRight: by(1),
    ArrowLeft: by(-1),
    ArrowDown: by(row),
    ArrowUp: by(-row),
    PageDown: by(3 * row),
    PageUp: by(-3 * row),
    Home: by(-Infinity),
    End: by(Infinity),
    Escape: () => controls.toggleOverview(false),
  };
}

function slideActions({ controls: { next, previous, goTo } }: DeckModel, shift: boolean): Actions {
  return {
    ArrowRight: next,
    ArrowDown: next,
    PageDown: next,
    ArrowLeft: previous,
    ArrowUp: previous,
    PageUp: previous,
    " ": shift ? previous : next,
    Home: () => goTo(0),
    End: () => goTo(Infinity, Infinity),
  };
}

/** With `anywhere`, the page's only deck also takes the keys that are pressed outside it, while it is in view. */
export function listenToKeys(deck: DeckModel, root: HTMLElement, anywhere: boolean): () => void {
  const { controls, player, screen } = deck;

  function isMine(path: Element[]): boolean {
    const owner = path.find((node) => node.matches("[data-deck=root],dialog,[role=dialog],[role=alertdialog]"));
    if (owner) return owner === root;
    if (screen.getState().fullscreen || screen.getState().window === "presenter") return true;
    const isRival = (other: DeckModel): boolean =>
      other.screen.getState().mode === "present" && !root.contains(other.root) && !!other.root?.offsetWidth;
    return anywhere && !decksOnPage().some(isRival) && inViewport(root);
  }

  function onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
    // The path reaches into shadow roots, where the target does not.
    const path = event.composedPath().filter((node): node is Element => "matches" in node);
    const [target] = path;
    if (!target || !isMine(path) || path.some((node) => node.matches(WIDGETS) && !node.contains(root))) return;
    let key = event.key?.length === 1 ? event.key.toLowerCase() : event.key;
    if (key === " " ? target.matches(PRESSABLE) : event.shiftKey && key?.length > 1) return;
    if (/^Arrow(Up|Down)/.test(key) && target.matches("[data-deck=notes]")) return;
    if (/^Arrow(Left|Right)/.test(key) && root.matches(":dir(rtl)"))
      key = key === "ArrowLeft" ? "ArrowRight" : "ArrowLeft";

    const { playing, schedule } = player.store.getState();
    const toggles: Actions = {
      f: controls.toggleFullscreen,
      o: controls.toggleOverview,
      p: controls.openPresenter,
      k: playing ? controls.pause : schedule.timed ? controls.play : undefined,
    };
    const moves = screen.getState().overview ? overviewActions(deck, root, target) : slideActions(deck, event.shiftKey);
    const action = moves[key] ?? (event.repeat ? undefined : toggles[key]);
    if (!action) return;
    event.preventDefault();
    action();
  }

  // On the window, so that the page's own handlers come first and can prevent the default.
  return listen(root.ownerDocument.defaultView!, "keydown", onKey, {});
}
