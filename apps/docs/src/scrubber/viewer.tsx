import {
  useCallback,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactElement,
} from "react";
import { Sprite } from "scrollreel";
import { createPlayer, type LoadedAtlas } from "scrollreel/dom";
import { IconButton, PlayButton } from "../controls/fields.js";
import { ScrubBar } from "../controls/scrub-bar.js";
import { useScrubPane } from "../controls/use-scrub-pane.js";
import { SheetView } from "./sheet-view.js";
import { clipInput, type Settings } from "./snippet.js";

interface ViewerProps extends Omit<Settings, "drive"> {
  atlas: LoadedAtlas;
  /** The file name of each sheet. */
  names: readonly string[];
  /** Whether the frames have names of their own. */
  named: boolean;
}

const toTenths = (pixels: number): number => Math.round(pixels * 10) / 10;

/** One player holds the position. The slider, the scroll pane and the keys all move it, and all follow it. */
export function Viewer({ atlas, names, named, clip, easing, fps }: ViewerProps): ReactElement {
  const [playing, setPlaying] = useState(false);
  const player = useMemo(
    () => createPlayer(atlas, { clip: clipInput(atlas.clips, clip), playing: false }),
    [atlas, clip],
  );
  useEffect(() => player.set({ easing, fps }), [player, easing, fps]);
  useEffect(() => player.on("end", () => setPlaying(false)), [player]);
  useEffect(() => {
    if (playing) player.play();
    return player.pause;
  }, [player, playing]);

  const subscribe = useCallback((listener: () => void) => player.on("frame", listener), [player]);
  const position = useSyncExternalStore(subscribe, () => player.getState().frame);
  const { frameCount } = player.getState();
  const input = clipInput(atlas.clips, clip);
  const index =
    (typeof input === "object" ? (input.frames as number[]) : atlas.clips[clip ?? -1]?.frames)?.[position] ?? position;
  const frame = atlas.frames[index];
  if (!frame) throw new Error(`The clip names frame ${index}, which the atlas does not have.`);

  const byHand = useCallback(
    (move: () => void) => {
      player.pause();
      setPlaying(false);
      move();
    },
    [player],
  );
  const seek = useCallback((progress: number) => byHand(() => player.seek(progress)), [byHand, player]);
  const goTo = (to: number): void => byHand(() => player.goTo((to + frameCount) % frameCount));
  const pane = useScrubPane(player.progress, seek);

  function onKeyDown(event: KeyboardEvent): void {
    const [back, on] = [position - 1, position + 1];
    const to = { ArrowLeft: back, ArrowRight: on, Home: 0, End: frameCount - 1 }[event.key];
    if ((to === undefined && event.key !== " ") || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    if (to === undefined) setPlaying(!playing);
    else goTo(to);
  }

  const { sourceWidth, sourceHeight } = frame;
  const place = atlas.sheets.length > 1 ? names[frame.sheet] : `Cell ${index + 1}`;
  return (
    <>
      <div className="panel viewer">
        <p className="panel-title">
          <b data-testid="frame-name">{named ? frame.name : place}</b>
          <span>
            {toTenths(sourceWidth)} × {toTenths(sourceHeight)}
            {frame.duration !== undefined && ` · ${Math.round(frame.duration)} ms`}
          </span>
        </p>
        <div
          ref={pane}
          className="checks stage"
          tabIndex={0}
          role="group"
          aria-label="Preview. Scroll it to scrub."
          onKeyDown={onKeyDown}
        >
          <div>
            <Sprite
              key={atlas.frames.length}
              src={atlas}
              frame={index}
              alt="The current frame"
              style={{
                width: `min(84cqw, ${(84 * sourceWidth) / sourceHeight || 0}cqh)`,
                imageRendering: Math.max(sourceWidth, sourceHeight) <= 128 ? "pixelated" : undefined,
              }}
            />
          </div>
        </div>
        <div className="transport">
          <PlayButton playing={playing} onClick={() => setPlaying(!playing)} />
          <IconButton icon="previous" label="Previous frame" onClick={() => goTo(position - 1)} />
          <IconButton icon="next" label="Next frame" onClick={() => goTo(position + 1)} />
          <ScrubBar
            progress={player.progress}
            onSeek={seek}
            onKeyDown={onKeyDown}
            aria-valuetext={`Frame ${position + 1} of ${frameCount}`}
          />
          <span className="readout" data-testid="position">
            {position + 1} / {frameCount}
          </span>
        </div>
      </div>
      <SheetView atlas={atlas} frame={frame} name={names[frame.sheet]} />
    </>
  );
}
