import { useState } from "react";
import { FadeIn, MoveIn, Scene, SplitText, batch } from "scrollreel";
import { Deck, Slide } from "scrollreel/deck";
import { samples } from "./samples.js";

const font = { font: '20px/1.3 "DejaVu Sans", sans-serif' };
const Screen = () => <div style={{ height: "100vh" }} />;

const animations = {
  fade: FadeIn(),
  rise: MoveIn(0, "100%"),
  fadeAndTravel: batch(FadeIn(), MoveIn(2000, 0)),
  // It never rests, so the pieces show, yet it changes nothing that can be seen.
  still: { through: { style: { opacity: [0.999, 1] } } },
  none: null,
};

/** Every sample. With no `by` it is plain markup, which the pieces are compared with. */
function Gallery({ by, animation = "still", driver, progress, mask }) {
  const split = by && { by, mask, progress, animation: animations[animation] };
  const Text = by ? SplitText : "div";
  return (
    <div style={{ ...font, height: 2000 }}>
      <Scene driver={driver} style={{ display: "grid", grid: "auto-flow 110px / repeat(4, 245px)", gap: 4 }}>
        {Object.entries(samples).map(([name, { outer, ...props }]) => (
          <div key={name} data-sample={name}>
            <div style={outer}>
              <Text {...props} {...split} />
            </div>
          </div>
        ))}
      </Scene>
    </div>
  );
}

/** A headline on the first screen. */
function Headline({ text, animation = "fade", style, ...props }) {
  return (
    <main style={font}>
      <SplitText as="h1" id="text" animation={animations[animation]} style={{ margin: 40, ...style }} {...props}>
        {text ?? (
          <>
            Read <a href="#more">much more</a> <em>today</em>
          </>
        )}
      </SplitText>
    </main>
  );
}

/** Four solid words, whose scene enters between scroll positions 0 and 400. */
function Scrolled({ driver, ...props }) {
  return (
    <>
      <Screen />
      <Scene driver={driver} style={{ height: 400 }}>
        <SplitText
          id="text"
          animation={animations.fade}
          style={{ font: '40px "DejaVu Sans Mono", monospace' }}
          {...props}
        >
          ██ ██ ██ ██
        </SplitText>
      </Scene>
      <Screen />
    </>
  );
}

/** A component whose text changes without a render of the SplitText around it. */
function Counter() {
  const [count, setCount] = useState(9);
  return <u onClick={() => setCount(count + 1)}>{count} clicks</u>;
}

const Changing = () => <Headline progress={0.9} text={<Counter />} />;

const WithButton = () => (
  <Headline
    progress={0}
    text={
      <>
        Press <button>this</button>
      </>
    }
  />
);

const FromHtml = ({ html }) => (
  <SplitText animation={animations.fade} progress={0.5} dangerouslySetInnerHTML={{ __html: html }} />
);

const Talk = () => (
  <Deck transition="none">
    <Slide>First</Slide>
    <Slide>
      <SplitText as="h1" id="text" by="line" mask play={{ duration: 1000 }} animation={animations.rise}>
        Second slide
      </SplitText>
    </Slide>
  </Deck>
);

export const Served = () => (
  <>
    <Headline play={{ duration: 1000 }} />
    <Screen />
    <SplitText as="p" id="below" play animation={FadeIn()}>
      Further down
    </SplitText>
  </>
);

const Headings = ({ count }) =>
  Array.from({ length: count }, (_, n) => (
    <SplitText key={n} as="h2" play={{ duration: 60_000 }} animation={animations.fade}>
      Two words
    </SplitText>
  ));

export const cases = { Headings, Gallery, Headline, Scrolled, Changing, WithButton, FromHtml, Talk };
