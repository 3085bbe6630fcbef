// The page that every contender fills: screens of cards that fade and rise in, then fade and rise out.
import type { ComponentType, ReactElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { frames, quiet } from "../harness/waiting.js";

export interface Size {
  pages: number;
  cards: number;
}

export interface Card {
  page: number;
  /** Pixels from its place in the grid. */
  shift: number;
  /** Pixels from the place of a pin: the middle of the screen, moved by the card's margins. */
  fromPin: { x: number; y: number };
  /** 0 for a card that is hidden. */
  opacity: number;
}

export interface ScrollStage {
  /** Renders the story, and resolves when it has been drawn and the page has gone quiet. */
  mount(size: Size): Promise<void>;
  scrollEvents: number;
  /** Jumps to a position, and describes the cards of the pages in sight. */
  look(position: number): Promise<Card[]>;
  /** How many cards show on the screen though their page is out of sight, as a pin that was not let go would. */
  strays(): number;
  /** Keeps the main thread busy once a scroll is under way. Gives the times at which that began and ended. */
  block(ms: number): Promise<[from: number, to: number]>;
}

declare global {
  interface Window {
    scrollStage: ScrollStage;
  }
}

// Red on black, so that a card's opacity can be read from a picture.
const css = `body{background:#000;font:16px sans-serif}
.page{height:100vh;overflow:clip}
.grid{display:grid;grid-template-columns:repeat(10,1fr);gap:12px;height:100vh;padding:24px;box-sizing:border-box;position:relative}
.grid>*{background:#f00;border-radius:8px;padding:8px}`;

export const times = (count: number, render: (index: number) => ReactElement): ReactElement[] =>
  Array.from({ length: count }, (_, index) => render(index));

const grids = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(".grid")];
const cardsOf = (grid: HTMLElement): HTMLElement[] => [...(grid.children as HTMLCollectionOf<HTMLElement>)];

function isShown(card: HTMLElement): boolean {
  return card.checkVisibility({ opacityProperty: true, visibilityProperty: true, contentVisibilityAuto: true });
}

function isInSight(element: HTMLElement): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

function describe(grid: HTMLElement, page: number): Card[] {
  if (!isInSight(grid)) return [];
  const { top } = grid.getBoundingClientRect();
  return cardsOf(grid).map((card) => {
    const box = card.getBoundingClientRect();
    const style = getComputedStyle(card);
    const x = box.left + box.width / 2 - innerWidth / 2 - parseFloat(style.marginLeft);
    const y = box.top + box.height / 2 - innerHeight / 2 - parseFloat(style.marginTop);
    const opacity = isShown(card) ? Number(style.opacity) : 0;
    return { page, shift: box.top - top - card.offsetTop, fromPin: { x, y }, opacity };
  });
}

export function stage(Story: ComponentType<Size>): void {
  document.head.append(Object.assign(document.createElement("style"), { textContent: css }));
  addEventListener("scroll", () => window.scrollStage.scrollEvents++, { passive: true });
  window.scrollStage = {
    scrollEvents: 0,
    async mount(size) {
      flushSync(() => createRoot(document.getElementById("root")!).render(<Story {...size} />));
      await quiet();
    },
    async look(position) {
      scrollTo(0, position);
      await frames(5);
      return grids().flatMap(describe);
    },
    strays() {
      const distant = grids().filter((grid) => !isInSight(grid));
      return distant.flatMap(cardsOf).filter((card) => isShown(card) && isInSight(card)).length;
    },
    async block(ms) {
      while (scrollY < 30) await frames(1);
      await new Promise((resolve) => setTimeout(resolve));
      const from = Date.now();
      while (Date.now() < from + ms);
      return [from, Date.now()];
    },
  };
}
