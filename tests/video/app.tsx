// Renders whatever `show(props)` is given, and compares the canvas with the frames that ffmpeg decoded.
import { StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { VideoSequence } from "scrollreel/video";

const fresh = () => ({ frames: [], errors: [], shares: [], metadata: [], loads: 0, ends: 0, seeks: 0 });
const live = { bitmaps: [], workers: 0, peak: 0, decoders: [] };
// A closed bitmap has no width.
const liveBytes = () => live.bitmaps.reduce((sum, { width, height }) => sum + width * height * 4, 0);

window.Worker = class extends Worker {
  constructor(url) {
    super(url);
    live.workers++;
    this.addEventListener("message", ({ data }) => {
      if (data.bitmap) live.bitmaps.push(data.bitmap);
      live.peak = Math.max(live.peak, liveBytes());
    });
  }
  terminate() {
    live.workers--;
    super.terminate();
  }
};
if (window.VideoDecoder) {
  window.VideoDecoder = class extends VideoDecoder {
    constructor(init) {
      super(init);
      live.decoders.push(Object.assign(this, { init }));
    }
  };
}
const createElement = document.createElement.bind(document);
document.createElement = (name, options) => {
  const element = createElement(name, options);
  if (name === "video") element.addEventListener("seeked", () => window.seen.seeks++);
  return element;
};

const listeners = new Set<() => void>();
let value = 0;
const source = {
  get: () => value,
  subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
};
const root = createRoot(document.getElementById("root")!, {
  onUncaughtError: (error) => window.seen.errors.push(`thrown ${error.message}`),
});
const references = new Map<string, Uint8Array>();

function move(next) {
  value = next;
  listeners.forEach((call) => call());
}

function pixels() {
  const canvas = document.querySelector("canvas")!;
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d")!;
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height).data;
}

/** The reference frame that is most like the canvas, and how many levels of 255 a channel is off on average. */
async function likest(name: string, guess = 0) {
  const actual = pixels();
  if (!references.has(name)) references.set(name, new Uint8Array(await (await fetch(`/${name}.rgba`)).arrayBuffer()));
  const all = references.get(name)!;
  let best = { frame: -1, off: Infinity };
  const count = Math.floor(all.length / actual.length);
  // Starting from a good guess lets the other comparisons end early.
  for (let turn = 0; turn < count; turn++) {
    const frame = (guess + turn) % count;
    let sum = 0;
    for (let at = 0; at < actual.length && sum < best.off * actual.length; at++)
      sum += Math.abs(actual[at] - all[frame * actual.length + at]);
    if (sum / actual.length < best.off) best = { frame, off: sum / actual.length };
  }
  return best;
}

Object.assign(window, {
  seen: fresh(),
  live,
  liveBytes,
  move,
  pixels,
  likest,
  /** Unmounts, and forgets what was seen. */
  clear() {
    flushSync(() => root.render(null));
    window.seen = fresh();
    value = 0;
  },
  show(props) {
    const { seen } = window;
    const element = (
      <VideoSequence
        alt="A test"
        ref={(controls) => void (window.controls = controls ?? window.controls)}
        progress={source}
        onFrame={(frame) => seen.frames.push(frame)}
        onError={(error) => seen.errors.push(error.message)}
        onMetadata={(metadata) => seen.metadata.push(metadata)}
        onLoadProgress={(share) => seen.shares.push(share)}
        onLoad={() => seen.loads++}
        onEnd={() => seen.ends++}
        {...props}
      />
    );
    flushSync(() => root.render(<StrictMode>{element}</StrictMode>));
  },
  /** Goes to each stop, and says what is wrong with the picture there. */
  async tour(name: string, stops: { progress: number; frame: number }[], tolerance: number) {
    const faults = [];
    for (const { progress, frame } of stops) {
      move(progress);
      const deadline = performance.now() + 20_000;
      while (window.controls.getStats().shown !== frame) {
        if (window.seen.errors.length > 0) return window.seen.errors;
        if (performance.now() > deadline) return [`${frame} did not come, only ${window.controls.getStats().shown}`];
        await new Promise((resolve) => setTimeout(resolve, 2));
      }
      const best = await likest(name, frame);
      if (best.frame !== frame || best.off > tolerance)
        faults.push(`${frame} looks like ${best.frame}, ${best.off} off`);
    }
    return faults;
  },
});
