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

const bench = { mount, change };
Object.assign(window, { deckBench: bench });

declare global {
  const deckBench: typeof bench;
}
