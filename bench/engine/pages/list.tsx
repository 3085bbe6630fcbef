// A host page around a list of cards, each of which is its own scene.
import { memo, useSyncExternalStore, type ReactElement } from "react";
import { createPortal, flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Animator, batch, FadeIn, MoveIn, type Animation } from "scrollreel";
import { frames, quiet } from "../../harness/waiting.js";

export type Cards = "plain" | "rising" | "sideways";
export type Change = keyof typeof changes;

export interface CardLook {
  opacity: number;
  /** Pixels from its place in the list. */
  distance: number;
}

const SCROLL_STEP = 20;

const css = `body{font:16px sans-serif}
header,footer{height:900px}
.bar{position:fixed;top:0;left:0;height:4px;background:#06c}
.card{height:120px;margin:16px;background:#ddd}
.tooltip{position:fixed;top:40px;left:40px;background:#ffc}`;

const animations: Record<Cards, Animation | undefined> = {
  plain: undefined,
  rising: batch(FadeIn(), MoveIn(0, 40)),
  // A card is nearly as wide as the page, so these would make it scroll sideways.
  sideways: batch(FadeIn(), MoveIn(200, 0)),
};

function element(selector: string): HTMLElement {
  const found = document.querySelector<HTMLElement>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

const cardAt = (index: number): HTMLElement => element(`[data-card="${index}"]`);

// Memoised, as a long list's rows are. React's own time to render every card again would hide the engine's.
const Card = memo(function Card({ index, cards }: { index: number; cards: Cards }): ReactElement {
  const animation = animations[cards];
  const props = { className: "card", "data-card": index, children: `Card ${index}` };
  return animation ? <Animator animation={animation} {...props} /> : <div {...props} />;
});

let tooltipShown = false;

function subscribeToTooltip(notify: () => void): () => void {
  addEventListener("tooltip", notify);
  return () => removeEventListener("tooltip", notify);
}

function Tooltip(): ReactElement | null {
  const shown = useSyncExternalStore(subscribeToTooltip, () => tooltipShown);
  return shown ? createPortal(<div className="tooltip">A tooltip</div>, document.body) : null;
}

const root = createRoot(element("#root"));

async function render(cards: Cards, count: number): Promise<void> {
  flushSync(() =>
    root.render(
      <>
        <style>{css}</style>
        <div className="bar" />
        <header />
        <main>
          {Array.from({ length: count }, (_, index) => (
            <Card key={index} index={index} cards={cards} />
          ))}
        </main>
        <footer />
        <Tooltip />
      </>,
    ),
  );
  await quiet();
}

/** Does a step and lets `gap` frames pass, `times` times. */
async function repeat(times: number, gap: number, step: (index: number) => void): Promise<void> {
  for (let index = 0; index < times; index++) {
    step(index);
    await frames(gap);
  }
}

// A single change gets two frames, so that an answer that is put off by one is not shared with the next change.
const changes = {
  nothing: (times) => repeat(times, 2, () => {}),
  scroll: (times) => repeat(times, 1, () => scrollBy(0, SCROLL_STEP)),
  bar(times) {
    const bar = element(".bar");
    return repeat(times, 1, (index) => {
      scrollBy(0, SCROLL_STEP);
      bar.style.width = `${(100 * (index + 1)) / times}%`;
    });
  },
  title: (times) =>
    repeat(times, 2, (index) => {
      document.title = `${index} unread`;
    }),
  tooltip: (times) =>
    repeat(times, 2, () => {
      tooltipShown = !tooltipShown;
      flushSync(() => dispatchEvent(new Event("tooltip")));
    }),
  className: (times) => repeat(times, 2, () => document.body.classList.toggle("menu-open")),
  async footer(times) {
    const growth = element("footer").animate({ height: ["900px", "1200px"] }, times);
    // Stepped, so that a slow page sees the same heights as a fast one.
    growth.pause();
    await repeat(times, 1, (index) => {
      growth.currentTime = index;
    });
    growth.cancel();
  },
} satisfies Record<string, (times: number) => Promise<void>>;

/** Scrolls until a card's top is `depth` pixels above the bottom of the screen. */
async function scrollToCard(index: number, depth: number): Promise<void> {
  // As far to the right as the page goes, which should be nowhere.
  scrollTo(innerWidth, cardAt(index).offsetTop + depth - innerHeight);
  await quiet();
}

async function change(name: Change, times: number): Promise<void> {
  await changes[name](times);
  await quiet();
}

function look(index: number): CardLook {
  const card = cardAt(index);
  const { left, top } = card.getBoundingClientRect();
  const distance = Math.hypot(left + scrollX - card.offsetLeft, top + scrollY - card.offsetTop);
  return { opacity: Number(getComputedStyle(card).opacity), distance };
}

const list = { render, scrollToCard, change, look };
Object.assign(window, { listPage: list });

declare global {
  const listPage: typeof list;
}
