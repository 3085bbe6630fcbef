import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { Deck, Slide, Step, useDeck } from "scrollreel/deck";

const Titled = ({ title }) => <Slide notes="Private">{title}</Slide>;
const titlesIn = (html: string) => html.match(/Title \d|Private/g);

function Throws(): never {
  throw new Error("Boom");
}

test("a server renders the first slide to present, and all of them to scroll or print, without notes", () => {
  const slides = [1, 2, 3].map((number) => <Titled key={number} title={`Title ${number}`} />);
  expect(titlesIn(renderToString(<Deck>{slides}</Deck>))).toEqual(["Title 1"]);
  for (const mode of ["scroll", "print"] as const) {
    expect(titlesIn(renderToString(<Deck mode={mode}>{slides}</Deck>))).toEqual(["Title 1", "Title 2", "Title 3"]);
  }
});

test("a slide that throws on a server spares the others", () => {
  const html = renderToString(
    <Deck mode="print">
      <Slide>
        <Throws />
      </Slide>
      <Titled title="Title 2" />
    </Deck>,
  );
  expect(titlesIn(html)).toEqual(["Title 2"]);
});

const UsesDeck = () => useDeck().slide;

test.each([
  [<Deck key="" mode="slides" />, 'unknown deck mode "slides"'],
  [<Deck key="" aspectRatio="16:9" />, 'aspectRatio is "16:9"'],
  [<Deck key="" resumeAfter={-1} />, "resumeAfter is -1"],
  [<Deck key="" media="/talk.mp3" />, "media is not an audio or video element"],
  [<Deck key="" transition="zoom" />, 'unknown transition "zoom"'],
  [<Deck key="" transition={{ initial: { x: [0, 1] } }} />, "a transition's initial.x"],
  [<Slide key="" />, "<Slide> is outside a deck"],
  [<Step key="" />, "<Step> is outside a slide"],
  [<UsesDeck key="" />, "useDeck() is outside a deck"],
])("misuse is named: %#", (element, message) => {
  expect(() => renderToString(element)).toThrow(`scrollreel: ${message}`);
});
