import type { ReactElement } from "react";
import { Animator, batch, FadeIn, MoveIn, retime, ScrollPage, SplitText } from "scrollreel";
import type { AppProps } from "../apps.js";
import { Code } from "../controls/code.js";

/** Headings of the recipes page. */
const recipes = [
  "Reveal once",
  "Split headline",
  "Parallax",
  "Pin and expand",
  "Stacking cards",
  "Timeline with stops",
  "Sideways gallery",
  "Reading bar",
  "Count-up",
  "Video scrubbing",
];

const rise = retime(batch(FadeIn(), MoveIn(0, "0.8em")), { easing: "easeOutCubic" });

const sample = `const rise = batch(FadeIn(), MoveIn(0, "0.8em"));

<SplitText as="h2" play animation={rise}>
  {headline}
</SplitText>`;

export function Effects({ root }: AppProps): ReactElement {
  return (
    <ScrollPage grow className="chapter split effects">
      <div>
        <p className="label">03 · Recipes</p>
        <SplitText as="h2" play animation={rise}>
          The everyday takes one line.
        </SplitText>
        <p>
          Play an entrance, split a headline, or chain a timeline. <a href={`${root}docs/recipes/`}>Twenty recipes</a>{" "}
          run with their source, and a gallery shows <a href={`${root}presets/`}>every preset</a>.
        </p>
        <Code>{sample}</Code>
      </div>
      <ul className="effects-list">
        {recipes.map((name, at) => (
          <Animator as="li" key={name} play={{ delay: at * 40 }} animation={rise}>
            <a href={`${root}docs/recipes/#${name.toLowerCase().replaceAll(" ", "-")}`}>{name}</a>
          </Animator>
        ))}
      </ul>
    </ScrollPage>
  );
}
