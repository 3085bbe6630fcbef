import { createRef } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { Deck, Slide, Step, type DeckElement } from "scrollreel/deck";

const handle = createRef<DeckElement>();

/** Shows a deck of `count` slides. */
function mount(count: number): void {
  const slides = Array.from({ length: count }, (_, index) => (
    <Slide key={index}>
      <h2>Slide {index + 1}</h2>
      <p>The same few lines are on every slide.</p>
      <Step>One step</Step>
    </Slide>
  ));
  // Browsers ration history calls, so with the URL on most changes would skip theirs.
  const deck = (
    <Deck ref={handle} url={false} transition="none">
      {slides}
    </Deck>
  );
  flushSync(() => createRoot(document.getElementById("root")!).render(deck));
}

/** Changes slide once a frame, round the last ten, so that layout and paint are counted too. */
async function change(times: number, count: number): Promise<void> {
  for (let done = 0; done < times; done++) {
    handle.current!.goTo(count - 10 + (done % 10));
    await new Promise(requestAnimationFrame);
  }
}

/** The milliseconds from each of some key presses until the slide that it asks for is laid out. */
async function pressKeys(times: number, count: number): Promise<number[]> {
  const delays: number[] = [];
  for (let done = 0; done < times; done++) {
    const from = count - 10 + (done % 9);
    handle.current!.goTo(from, 1);
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    flushSync(() => document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true })));
    const title = document.querySelector<HTMLElement>("[data-role=current] h2")!;
    const isShown = title.offsetHeight > 0;
    delays.push(performance.now() - start);
    if (!isShown || title.textContent !== `Slide ${from + 2}`) throw new Error("The key did not change the slide.");
  }
  return delays;
}

const bench = { mount, change, pressKeys };
Object.assign(window, { deckBench: bench });

declare global {
  const deckBench: typeof bench;
}
