// The least that each driver's technique can cost: this one story, with every measurement known in advance.
import { useLayoutEffect } from "react";
import { stage } from "../stage.js";
import { PlainStory } from "./plain-story.js";

/** Screens between a page and the viewport within which its animations exist, as in the native driver. */
const NEAR = 1.5;

const styleAt = (ahead: number): { opacity: string; transform: string } => ({
  opacity: `${1 - Math.abs(ahead)}`,
  transform: `translateY(${100 * ahead}px)`,
});

/** Gives the function that keeps one page's cards in step, told how many screens ahead the page is. */
type Technique = (cards: HTMLElement[], top: number, screen: number) => (ahead: number) => void;

const writeStyles: Technique = (cards) => (ahead) => {
  if (Math.abs(ahead) >= 1) return;
  const style = styleAt(ahead);
  for (const card of cards) Object.assign(card.style, style);
};

const timeline = new ScrollTimeline({ source: document.documentElement });

const animateNatively: Technique = (cards, top, screen) => {
  const options = { timeline, fill: "both", rangeStart: `${top - screen}px`, rangeEnd: `${top + screen}px` } as const;
  let running: Animation[] = [];
  return (ahead) => {
    if (Math.abs(ahead) >= NEAR) running.splice(0).forEach((animation) => animation.cancel());
    else if (!running.length) running = cards.map((card) => card.animate([1, 0, -1].map(styleAt), options));
  };
};

const technique = location.search === "?bare-script" ? writeStyles : animateNatively;

stage(function Story(size) {
  useLayoutEffect(() => {
    const screen = innerHeight;
    const pages = [...document.querySelectorAll(".grid")].map((grid, page) =>
      technique([...(grid.children as HTMLCollectionOf<HTMLElement>)], page * screen, screen),
    );
    function update(): void {
      const scrolled = scrollY / screen;
      pages.forEach((follow, page) => follow(page - scrolled));
    }
    update();
    addEventListener("scroll", update);
    return () => removeEventListener("scroll", update);
  }, []);
  return <PlainStory {...size} />;
});
