import { useEffect, useRef, useState, useSyncExternalStore, type ReactElement, type ReactNode } from "react";
import { Animator, Draw, ScrollContainer, ScrollPage, useClock, type Source } from "scrollreel";
import type { AppProps } from "../apps.js";
import { PlayButton } from "../controls/fields.js";
import { ScrubBar } from "../controls/scrub-bar.js";
import { createLayer, layerCode, phasesOf, presets, toAnimation, type PresetName } from "../playground/layers.js";

interface CardProps {
  call: string;
  phases: string[];
  /** How far the card's story is scrolled. */
  progress: Source;
  children: ReactNode;
}

/** A real story of three pages, with the preset on the middle one. */
function Card({ call, phases, progress, children }: CardProps): ReactElement {
  const pane = useRef<HTMLDivElement>(null);
  useEffect(() => {
    function follow(): void {
      const element = pane.current;
      element?.scrollTo(0, progress.get() * (element.scrollHeight - element.clientHeight));
    }
    follow();
    return progress.subscribe(follow);
  }, [progress]);
  return (
    <li className="panel">
      <div ref={pane} className="preset-pane" aria-hidden>
        <ScrollContainer scrollParent={pane}>
          <ScrollPage />
          <ScrollPage hold={0.25} className="preset-page">
            {children}
          </ScrollPage>
          <ScrollPage />
        </ScrollContainer>
      </div>
      <p>
        <code>{call}</code> <span className="label">{phases.join(" · ")}</span>
      </p>
    </li>
  );
}

const layers = (Object.keys(presets) as PresetName[]).map(createLayer);

// The gallery starts by itself, but not for a reader who has asked for less motion.
const readWelcomesMotion = (): boolean => !matchMedia("(prefers-reduced-motion)").matches;
const neverChanges = () => (): void => {};

export function PresetGallery({ root }: AppProps): ReactElement {
  const welcomesMotion = useSyncExternalStore(neverChanges, readWelcomesMotion, () => false);
  const [chosen, setPlaying] = useState<boolean>();
  const playing = chosen ?? welcomesMotion;
  const clock = useClock({ duration: 5000, loop: true, playing });
  useEffect(() => clock.seek(0.33), [clock]);
  function seek(progress: number): void {
    clock.pause();
    setPlaying(false);
    clock.seek(progress);
  }
  return (
    <div className="page tool">
      <div className="intro">
        <h1>Presets</h1>
        <p>
          Each card scrolls a page past its window. Combine them in the <a href={`${root}playground/`}>playground</a>,
          or look up their <a href={`${root}docs/reference/animations/#presets`}>arguments</a>.
        </p>
      </div>
      <div className="panel preset-controls">
        <div className="transport">
          <PlayButton playing={playing} onClick={() => setPlaying(!playing)} />
          <ScrubBar progress={clock} onSeek={seek} aria-label="Scroll position of every card" />
        </div>
        <p className="hint reduced">Your system asks for reduced motion, so Scrollreel leaves out travel and zoom.</p>
      </div>
      <ul className="presets">
        {layers.map((layer) => (
          <Card key={layer.preset} call={layerCode(layer)} phases={phasesOf(layer)} progress={clock}>
            <Animator className="preset-subject" animation={toAnimation([layer])} />
          </Card>
        ))}
        <Card call="Draw()" phases={Object.keys(Draw())} progress={clock}>
          <svg viewBox="0 0 120 80">
            <Animator as="path" d="M8 60C30 60 28 14 48 14S58 66 76 66 88 20 112 20" animation={Draw()} />
          </svg>
        </Card>
      </ul>
    </div>
  );
}
