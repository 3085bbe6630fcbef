// A server component: presets and their batches are plain data, so they can be passed to the browser as props.
import type { ReactElement } from "react";
import {
  Animator,
  batch,
  Fade,
  FadeIn,
  MoveIn,
  MoveOut,
  ScrollContainer,
  ScrollPage,
  stagger,
  Sticky,
} from "scrollreel";
import { Eclipse } from "./eclipse";

const facts = [
  ["400×", "The Sun is about this much wider than the Moon."],
  ["400×", "It is also about this much further away, so the two look the same size."],
  ["7½ min", "The longest that totality can last. Most are far shorter."],
];

export default function Page(): ReactElement {
  return (
    <main>
      <ScrollContainer>
        <ScrollPage className="dawn">
          <Animator className="title" animation={batch(Fade(), Sticky(50, 42), MoveOut(0, -200))}>
            <p className="label">A scroll story</p>
            <h1>Totality</h1>
            <p>Scroll, and the Moon will cross the Sun.</p>
          </Animator>
        </ScrollPage>
        <ScrollPage>
          <Animator as="h2" className="statement" animation={batch(Fade(), Sticky())}>
            About every eighteen months, somewhere on Earth, <em>day turns to night.</em>
          </Animator>
        </ScrollPage>
        <ScrollPage hold={2} className="centred">
          <Eclipse />
        </ScrollPage>
        <ScrollPage grow className="centred">
          <h2>A near-perfect fit</h2>
          <ul className="facts">
            {facts.map(([figure, text], index) => (
              <Animator as="li" key={text} animation={stagger(batch(FadeIn(), MoveIn(0, 120)), index, facts.length)}>
                <strong>{figure}</strong> {text}
              </Animator>
            ))}
          </ul>
          <a href="#top">Watch it again</a>
        </ScrollPage>
      </ScrollContainer>
    </main>
  );
}
