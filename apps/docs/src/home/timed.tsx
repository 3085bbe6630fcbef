import { useState, type ReactElement } from "react";
import { Scene, ScrollPage, usePresentation, type FrameOptions } from "scrollreel";
import { Code } from "../controls/code.js";
import { IconButton, PlayButton } from "../controls/fields.js";

const framesOptions: FrameOptions[] = [
  ...[3, 2, 1].map((count) => ({ component: <div className="leader">{count}</div>, time: 1000 })),
  { component: <div className="title-card">Any element</div>, time: 1400 },
  { component: <div className="title-card inverse">for any time.</div>, time: 2000 },
];

const sample = `const [Presentation, frame, total, controls] =
  usePresentation({
    framesOptions: [
      { component: <Count n={3} />, time: 1000 },
      { component: <Title />, time: 2000 },
    ],
    startTrigger: true,
  });`;

function Projector(): ReactElement {
  const [paused, setPaused] = useState(false);
  const [Presentation, frame, total, controls] = usePresentation({ framesOptions, startTrigger: true, isLoop: true });

  function pause(wanted: boolean): void {
    setPaused(wanted);
    if (wanted) controls.pause();
    else controls.play();
  }
  function step(move: () => void): void {
    pause(true);
    move();
  }

  return (
    <Scene
      className="panel projector"
      data-paused={paused}
      // It runs only in view, and not by itself for a reader who has asked for less motion.
      onEnter={() => pause(paused || matchMedia("(prefers-reduced-motion)").matches)}
      onLeave={controls.pause}
    >
      <div className="screen">
        <Presentation />
      </div>
      <div className="transport">
        <PlayButton playing={!paused} onClick={() => pause(!paused)} />
        <IconButton icon="previous" label="Previous frame" onClick={() => step(controls.previous)} />
        <IconButton icon="next" label="Next frame" onClick={() => step(controls.next)} />
        <div className="segments" aria-hidden>
          {framesOptions.map(({ time }, at) => (
            <i key={at} style={{ flexGrow: time }} data-on={at < frame} />
          ))}
        </div>
        <span className="readout">
          {frame} / {total}
        </span>
      </div>
    </Scene>
  );
}

export function Timed(): ReactElement {
  return (
    <ScrollPage grow className="chapter split flipped">
      <div>
        <p className="label">02 · Timed presentations</p>
        <h2>Or let the clock play.</h2>
        <p>
          Give each element a time. Playback does not drift, waits in a hidden tab, and takes its cue from scroll
          instead when you pass <code>progress</code>.
        </p>
        <Code>{sample}</Code>
      </div>
      <Projector />
    </ScrollPage>
  );
}
