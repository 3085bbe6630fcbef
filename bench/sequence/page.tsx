// The contenders, and the scrubbing that both get.
import { useEffect, useRef, type ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { ImageSequence, type ImageSequenceElement } from "scrollreel";
import { frames, goTo, nextFrame, noteShown, progress, rest } from "./scrubber.js";

export interface Outcome {
  displayFrames: number;
  seconds: number;
  /** The share of display frames that showed the frame that was due. */
  right: number;
  /** How many frames off the picture was, on average. */
  distance: number;
  decodedMb: number;
}

interface ContenderProps {
  urls: string[];
  onLoad: () => void;
}

const controls: { current: ImageSequenceElement | null } = { current: null };

/** The usual recipe: preload every Image, and draw when the frame changes. */
function Recipe({ urls, onLoad }: ContenderProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context = canvas.current!.getContext("2d")!;
    const images = urls.map((src) => Object.assign(new Image(), { src }));
    function draw(): void {
      context.drawImage(images[frames.due]!, 0, 0, 1280, 720);
      noteShown(frames.due);
    }
    void Promise.all(images.map((image) => new Promise((done) => (image.onload = done))))
      .then(draw)
      .then(onLoad);
    return progress.subscribe(draw);
  }, [urls, onLoad]);
  return <canvas ref={canvas} width={1280} height={720} style={{ display: "block" }} />;
}

function Scrollreel({ urls, onLoad }: ContenderProps): ReactElement {
  return <ImageSequence frames={urls} progress={progress} alt="" ref={controls} onLoad={onLoad} onFrame={noteShown} />;
}

const bench = {
  mount: (contender: "recipe" | "scrollreel", urls: string[]): Promise<void> =>
    new Promise((onLoad) => {
      frames.count = urls.length;
      const Contender = contender === "recipe" ? Recipe : Scrollreel;
      createRoot(document.getElementById("root")!).render(<Contender urls={urls} onLoad={onLoad} />);
    }),

  rest,

  /** Moves through `stops` at a steady number of frames a second. */
  async scrub(stops: number[], fps: number): Promise<Outcome> {
    const path = stops.slice(1).flatMap((to, leg) => {
      const from = stops[leg]!;
      return Array.from({ length: Math.abs(to - from) }, (_, step) => from + step * Math.sign(to - from));
    });
    const offs: number[] = [];
    let decoded = 0;
    let seconds = 0;
    for (const began = await nextFrame(); seconds * fps < path.length;) {
      seconds = ((await nextFrame()) - began) / 1000;
      goTo(path[Math.floor(seconds * fps)] ?? stops.at(-1)!);
      // At once: a frame that is drawn after this callback misses this display frame.
      offs.push(Math.abs(frames.shown - frames.due));
      decoded = Math.max(decoded, controls.current?.getStats().decodedBytes ?? NaN);
    }
    return {
      displayFrames: offs.length,
      seconds,
      right: offs.filter((off) => !off).length / offs.length,
      distance: offs.reduce((sum, off) => sum + off, 0) / offs.length,
      decodedMb: decoded / 1e6,
    };
  },
};

declare global {
  interface Window {
    bench: typeof bench;
  }
}
window.bench = bench;
