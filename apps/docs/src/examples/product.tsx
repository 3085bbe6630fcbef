import type { ReactElement } from "react";
import {
  Animator,
  batch,
  FadeIn,
  ImageSequence,
  MoveIn,
  ScrollContainer,
  ScrollPage,
  ScrollTrack,
  stagger,
  type Animation,
} from "scrollreel";
import "./product.css";

/** Shows for one part of the hold. */
const during = (from: number, to: number, opacity: number[]): Animation => ({
  hold: { style: { opacity }, range: [from, to] },
});
const rise = batch(FadeIn(), MoveIn(0, 80));

const captions = [
  {
    title: "Ajar, an ember.",
    text: "Light slips out between the seams.",
    animation: during(0.2, 0.6, [0, 1, 1, 1, 0]),
  },
  {
    title: "Open, a sunrise.",
    text: "Seven gilded petals throw it across the room.",
    animation: during(0.6, 0.72, [0, 1]),
  },
];

const moods = [
  { name: "Night", progress: 0, text: "Just enough to find the door." },
  { name: "Supper", progress: 0.3, text: "Low and warm, like a candle." },
  { name: "Reading", progress: 0.55, text: "A pool of light for one chair." },
  { name: "Morning", progress: 1, text: "Wide open, before the alarm." },
];

const details = { Petals: "7", Height: "31 cm", Warmth: "2400 K", Switches: "0" };

/** `root` is the address of the folder that holds `art/`. */
export function ProductPage({ root }: { root: string }): ReactElement {
  const reel = `${root}art/lamp/reel.json`;
  return (
    <ScrollContainer className="product">
      <ScrollPage hold={2.5} className="product-hero">
        <Animator className="product-glow" animation={during(0, 1, [0.15, 1])} />
        <Animator className="product-words" animation={during(0.02, 0.2, [1, 0])}>
          <h1>Sepal</h1>
          <p>The lamp that opens instead of switching on.</p>
        </Animator>
        {captions.map(({ title, text, animation }) => (
          <Animator key={title} className="product-words" animation={animation}>
            <h2>{title}</h2>
            <p>{text}</p>
          </Animator>
        ))}
        <ImageSequence
          className="product-lamp"
          src={reel}
          poster={`${root}art/lamp/poster.webp`}
          progress="hold"
          alt="A round white lamp turns, and opens its petals round a glowing bulb"
        />
      </ScrollPage>

      <ScrollPage hold={1.5} className="product-moods">
        <h2>One lamp, all day.</h2>
        <ScrollTrack className="product-track">
          {moods.map(({ name, progress, text }) => (
            <figure key={name}>
              <ImageSequence src={reel} progress={progress} alt="" />
              <figcaption>
                <b>{name}</b> {text}
              </figcaption>
            </figure>
          ))}
        </ScrollTrack>
      </ScrollPage>

      <ScrollPage grow className="product-details">
        <h2>Nothing else to it.</h2>
        <dl>
          {Object.entries(details).map(([name, value], at, all) => (
            <Animator key={name} animation={stagger(rise, at, all.length)}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </Animator>
          ))}
        </dl>
        <a href="#source">See how it is made</a>
        <p>Sepal and its figures are made up for this example.</p>
      </ScrollPage>
    </ScrollContainer>
  );
}
