import type { ReactElement } from "react";
import { Animator, Sprite, useClock, type Animation } from "scrollreel";
import { Deck, Slide, Step, useDeck } from "scrollreel/deck";
import "./deck.css";

/** Crosses its lane and comes back in two seconds, showing `fps` positions a second. */
function Lane({ fps }: { fps: number }): ReactElement {
  const { playing } = useDeck();
  const clock = useClock({ duration: 2000, loop: true, playing });
  const cross: Animation = { through: { style: { left: ["0%", "100%", "0%"] }, easing: `steps(${fps * 2})` } };
  return (
    <div className="talk-lane">
      <b>{fps} fps</b>
      <div>
        <Animator animation={cross} progress={clock} />
      </div>
      <small>{Math.round(1000 / fps)} ms a frame</small>
    </div>
  );
}

/** `root` is the address of the folder that holds `art/`. */
export function Talk({ root }: { root: string }): ReactElement {
  const lamp = `${root}art/sprite/reel.json`;
  return (
    <Deck className="talk" autoPlay loop transition="slide" theme="dark">
      <Slide duration={4000} notes="It plays by itself. The arrow keys move by hand.">
        <h1>
          How still pictures <mark>move</mark>
        </h1>
        <p>A talk in five slides, which keeps its own time.</p>
      </Slide>

      <Slide duration={4500} notes="Four cells of one sprite sheet.">
        <h2>Take pictures that differ a little</h2>
        <div className="talk-strip">
          {[0, 5, 9, 15].map((frame) => (
            <Sprite key={frame} src={lamp} clip="open" frame={frame} alt={`Frame ${frame + 1} of a lamp opening`} />
          ))}
        </div>
      </Slide>

      <Slide duration={5000} className="talk-split" notes="The slide's own time drives the sprite.">
        <div>
          <h2>Show them in one place</h2>
          <p>The eye supplies the rest.</p>
        </div>
        <Sprite src={lamp} clip="open" progress="hold" yoyo width={432} alt="The lamp opens and closes" />
      </Slide>

      <Slide duration={4000} notes="Each lane is a step with a duration of its own.">
        <h2>The more, the smoother</h2>
        {[4, 12, 60].map((fps, at) => (
          <Step key={fps} duration={at ? 1800 : 300}>
            <Lane fps={fps} />
          </Step>
        ))}
      </Slide>

      <Slide duration={4000} background="#ff7a50" theme="light" className="talk-end">
        <h2>Nothing ever moved.</h2>
        <p>Only the number of the picture changed.</p>
      </Slide>
    </Deck>
  );
}
