import type { CSSProperties, ReactElement } from "react";
import { Animator, batch, Fade, Move, ScrollPage, stagger } from "scrollreel";
import { Code } from "../controls/code.js";
import { PhaseMeters } from "../controls/phase-meters.js";

const BLADES = 12;

const sample = `<Animator
  animation={batch(Fade(), Move(), {
    hold: {
      style: { rotate: ["0deg", angle] },
    },
  })}
/>`;

export function Phases(): ReactElement {
  return (
    <ScrollPage hold={1.5} className="chapter split">
      <div>
        <p className="label">01 · Animations</p>
        <h2>In, hold, out.</h2>
        <p>
          Every page enters, stays and leaves. Say what should happen in each phase, as plain data, and the browser
          plays it.
        </p>
        <Code>{sample}</Code>
      </div>
      <div className="panel">
        <div className="fan" aria-hidden>
          {Array.from({ length: BLADES }, (_, at) => (
            <Animator
              key={at}
              style={
                {
                  "--angle": `${at * 30}deg`,
                  backgroundColor: `oklch(${0.62 + at * 0.02} ${0.21 - at * 0.007} ${32 + at * 5})`,
                } as CSSProperties
              }
              animation={batch(stagger(batch(Fade(), Move()), at, BLADES, 0.9), {
                hold: { style: { rotate: [`${at * 4 - 22}deg`, `${at * 30}deg`] }, easing: "easeInOutSine" },
              })}
            />
          ))}
        </div>
        <PhaseMeters />
      </div>
    </ScrollPage>
  );
}
