import type { ReactElement } from "react";
import { Animator, batch, FadeIn, MoveIn, ScrollContainer, ScrollPage } from "scrollreel";
import type { AppProps } from "../apps.js";
import { ExampleCards } from "../gallery/example-cards.js";
import { Effects } from "./effects.js";
import { Hero } from "./hero.js";
import { Kit } from "./kit.js";
import { Phases } from "./phases.js";
import { Timed } from "./timed.js";

export function Home({ root }: AppProps): ReactElement {
  return (
    <ScrollContainer className="home">
      <Hero root={root} />
      <Phases />
      <Timed />
      <Effects root={root} />
      <Kit root={root} />
      <ScrollPage grow className="chapter">
        <div>
          <p className="label">05 · Examples</p>
          <h2>Take a whole page.</h2>
        </div>
        <Animator animation={batch(FadeIn(), MoveIn(0, 120))}>
          <ExampleCards root={root} heading="h3" />
        </Animator>
      </ScrollPage>
      <ScrollPage className="finale">
        <Animator className="finale-reel" animation={{ through: { style: { rotate: ["-120deg", "120deg"] } } }} />
        <h2>Roll your own.</h2>
        <p>
          The browser runs what it can, and React does not render while you scroll. A story can even{" "}
          <a href={`${root}docs/css-stories/`}>send no script at all</a>. See{" "}
          <a href={`${root}docs/performance/`}>the measurements</a>.
        </p>
        <div className="actions">
          <a className="button solid" href={`${root}docs/getting-started/`}>
            Get started
          </a>
          <a className="button" href={`${root}playground/`}>
            Open the playground
          </a>
        </div>
      </ScrollPage>
    </ScrollContainer>
  );
}
