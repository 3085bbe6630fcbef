import { useState, type ReactElement } from "react";
import { Animator, ImageSequence, ScrollPage, useProgressValue, type Animation } from "scrollreel";
import type { AppProps } from "../apps.js";

const leave: Animation = { hold: { style: { opacity: [1, 0], translate: ["0 0px", "0 -40px"] }, range: [0.04, 0.18] } };
const visit: Animation = {
  hold: {
    style: { opacity: [0, 1, 1, 1, 0], translate: ["0 40px", "0 0px", "0 0px", "0 0px", "0 -40px"] },
    range: [0.18, 0.6],
  },
};
const arrive: Animation = { hold: { style: { opacity: [0, 1], translate: ["0 40px", "0 0px"] }, range: [0.6, 0.72] } };
const sweep: Animation = { hold: { style: { width: ["0%", "100%"] } } };

const digits = (count: number): string => String(count).padStart(2, "0");

/** The only part of the hero that renders while it scrolls, and only when the frame changes. */
function Counter({ frames }: { frames: number }): ReactElement {
  const frame = useProgressValue("hold", (progress) => Math.min(Math.floor(progress * frames) + 1, frames));
  return (
    <span data-testid="hero-frame">
      Frame <b>{digits(frame)}</b> / {digits(frames)}
    </span>
  );
}

export function Hero({ root }: AppProps): ReactElement {
  const [frames, setFrames] = useState(0);
  return (
    <ScrollPage hold={3} className="hero">
      <Animator className="hero-words" animation={leave}>
        <h1>
          Scroll is a <em>playhead.</em>
        </h1>
        <p>Scroll stories, scrubbed video, sprites and slides for React, all on one timeline.</p>
        <div className="actions">
          <a className="button solid" href={`${root}docs/getting-started/`}>
            Get started
          </a>
          <a className="button" href={`${root}examples/`}>
            See examples
          </a>
        </div>
      </Animator>
      <Animator className="hero-words" animation={visit}>
        <h2>
          Pin a page. <em>Scrub a film.</em>
        </h2>
        <p>Go back, jump, or reload halfway. The picture depends only on where you are.</p>
      </Animator>
      <Animator className="hero-words" animation={arrive}>
        <h2>
          It takes <em>two props.</em>
        </h2>
        <p>
          <code>{"<ScrollPage hold={3}>"}</code> pins the page, and <code>{'<ImageSequence progress="hold">'}</code>{" "}
          follows it.
        </p>
      </Animator>
      <ImageSequence
        className="hero-lens"
        src={`${root}art/lens/reel.json`}
        poster={`${root}art/lens/poster.webp`}
        progress="hold"
        loading="eager"
        alt="A camera lens turns, opens its iris and comes apart into rings and glass"
        onMetadata={(metadata) => setFrames(metadata.frames)}
      />
      <div className="ruler" aria-hidden>
        <span>Scroll ↓</span>
        <div>
          <Animator animation={sweep} />
        </div>
        <Counter frames={frames} />
      </div>
    </ScrollPage>
  );
}
