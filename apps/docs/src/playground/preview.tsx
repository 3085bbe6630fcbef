import { useCallback, useEffect, useState, type ReactElement } from "react";
import { Animator, ScrollContainer, ScrollPage, useClock, type Animation } from "scrollreel";
import { PlayButton } from "../controls/fields.js";
import { PhaseMeters } from "../controls/phase-meters.js";
import { ScrubBar } from "../controls/scrub-bar.js";
import { useScrubPane } from "../controls/use-scrub-pane.js";

/** A real scroll story in a box. The slider and the clock do nothing but scroll it. */
export function Preview({ animation }: { animation: Animation }): ReactElement {
  const [playing, setPlaying] = useState(false);
  const clock = useClock({ duration: 4500, loop: true, playing });
  useEffect(() => clock.seek(0.5), [clock]);
  const seek = useCallback(
    (progress: number) => {
      clock.pause();
      setPlaying(false);
      clock.seek(progress);
    },
    [clock],
  );
  const pane = useScrubPane(clock, seek);
  return (
    <div className="panel preview">
      <div ref={pane} className="preview-pane" tabIndex={0} role="group" aria-label="Preview. Scroll it to scrub.">
        <ScrollContainer scrollParent={pane}>
          <ScrollPage>Scroll down ↓</ScrollPage>
          <ScrollPage hold={0.5} className="preview-page">
            <Animator className="subject" animation={animation}>
              Hello
            </Animator>
            <PhaseMeters />
          </ScrollPage>
          <ScrollPage>Scroll up ↑</ScrollPage>
        </ScrollContainer>
      </div>
      <div className="transport">
        <PlayButton playing={playing} onClick={() => setPlaying(!playing)} />
        <ScrubBar progress={clock} onSeek={seek} />
      </div>
      <p className="hint reduced">Your system asks for reduced motion, so Scrollreel leaves out travel and zoom.</p>
    </div>
  );
}
