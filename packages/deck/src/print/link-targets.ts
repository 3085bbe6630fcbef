import { combine, type Cleanup } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import { nearestPosition } from "../model/position.js";
import { decode, readHash } from "../page/hash.js";
import { onAdded } from "../page/mutations.js";
import { hashNameOf } from "../page/url.js";

const STEP_PAGE = "[data-deck=page]";

/** With `printSteps`, the pages that show fewer steps come just before the slide's own. */
function pageOf(slot: Element, step: number): Element {
  const stepPages: Element[] = [];
  for (let page = slot.previousElementSibling; page?.matches(STEP_PAGE); page = page.previousElementSibling) {
    stepPages.unshift(page);
  }
  return stepPages[step] ?? slot;
}

function addTarget(deck: DeckModel, hash: string): Element | undefined {
  const id = decode(hash.slice(1));
  const wanted = readHash(hash, hashNameOf(deck));
  if (!wanted || document.getElementById(id)) return undefined;
  const { slides } = deck.player.store.getState();
  const position = nearestPosition(slides, wanted);
  const slot = position && slides[position.slide]?.slot;
  if (!slot) return undefined;
  const target = document.createElement("span");
  target.id = id;
  target.dataset.deck = "target";
  pageOf(slot, wanted.step).append(target);
  return target;
}

/** A link in a PDF needs an element whose id is its hash, so each link such as `#/3` is given one on its page. */
export function addLinkTargets(deck: DeckModel, root: HTMLElement): Cleanup {
  const targets = new Set<Element>();
  function clear(): void {
    for (const target of targets) target.remove();
    targets.clear();
  }
  function update(): void {
    clear();
    for (const link of root.querySelectorAll("a[href*='#']")) {
      const href = link.getAttribute("href") ?? "";
      const target = addTarget(deck, href.slice(href.indexOf("#")));
      if (target) targets.add(target);
    }
  }
  update();
  return combine(onAdded(root, `a,${STEP_PAGE}`, update), deck.player.store.subscribe(update), clear);
}
