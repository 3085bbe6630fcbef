import type { ReactElement } from "react";
import { Animator, type Animation } from "scrollreel";

const cross: Animation = {
  hold: {
    style: { transform: ["translate(-105%, 28%)", "translate(0%, 0%)"] },
    range: [0, 0.8],
    easing: "easeOutSine",
  },
};
const appear = (from: number, to: number): Animation => ({ hold: { style: { opacity: [0, 1] }, range: [from, to] } });
const dim: Animation = { hold: { style: { opacity: [1, 0] }, range: [0.1, 0.75] } };

/** The Moon covers the Sun while the page is pinned. */
export function Eclipse(): ReactElement {
  return (
    <figure>
      <div className="eclipse" role="img" aria-label="The Moon slides over the Sun, until only the corona shows.">
        <Animator className="daylight" animation={dim} />
        <Animator className="corona" animation={appear(0.6, 0.85)} />
        <div className="sun">
          <Animator className="moon" animation={cross} />
        </div>
      </div>
      <Animator as="figcaption" animation={appear(0.7, 0.9)}>
        For a few minutes, the corona shows.
      </Animator>
    </figure>
  );
}
