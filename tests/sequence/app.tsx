// Renders whatever `show(props)` is given, and watches bitmaps and workers from outside the library.
import { StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { ImageSequence } from "scrollreel";

const bitmaps: ImageBitmap[] = [];
const seen = { frames: [], errors: [], shares: [], loads: 0, ends: 0, peak: 0, workers: 0, pageDecodes: 0, renders: 0 };
// A closed bitmap has no width.
const liveBytes = () => bitmaps.reduce((sum, { width, height }) => sum + width * height * 4, 0);

window.Worker = class extends Worker {
  constructor(url) {
    super(url);
    seen.workers++;
    this.addEventListener("message", ({ data }) => {
      bitmaps.push(...(data.image?.bitmaps ?? []));
      seen.peak = Math.max(seen.peak, liveBytes());
    });
  }
  terminate() {
    seen.workers--;
    super.terminate();
  }
};
const create = createImageBitmap;
window.createImageBitmap = async (...args) => {
  seen.pageDecodes++;
  const bitmap = await create(...args);
  bitmaps.push(bitmap);
  return bitmap;
};

const listeners = new Set<() => void>();
let value = 0;
const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
const sources = {
  $source: { get: () => value, subscribe },
  $scroll: {
    get: () => scrollY / 1000,
    subscribe: (listener) => (addEventListener("scroll", listener), () => removeEventListener("scroll", listener)),
  },
};

const root = createRoot(document.getElementById("root")!, {
  onUncaughtError: (error) => seen.errors.push(`thrown ${error.message}`),
});
const canvas = () => document.querySelector("canvas")!;

Object.assign(window, {
  seen,
  bitmaps,
  liveBytes,
  listeners,
  show(...all) {
    const sequences = all.map((props, key) => (
      <ImageSequence
        key={key}
        alt="A test"
        ref={(controls) => void (window.controls = controls ?? window.controls)}
        onFrame={(frame) => seen.frames.push(frame)}
        onError={(error) => seen.errors.push(error.message)}
        onLoadProgress={(share) => seen.shares.push(share)}
        onLoad={() => seen.loads++}
        onEnd={() => seen.ends++}
        {...props}
        progress={sources[props.progress] ?? props.progress}
      />
    ));
    flushSync(() => root.render(<StrictMode>{sequences}</StrictMode>));
  },
  move(next) {
    value = next;
    listeners.forEach((call) => call());
  },
  pixels() {
    const copy = Object.assign(document.createElement("canvas"), { width: canvas().width, height: canvas().height });
    const context = copy.getContext("2d")!;
    context.drawImage(canvas(), 0, 0);
    return [...context.getImageData(0, 0, copy.width, copy.height).data];
  },
  /** The number that the canvas's middle pixel stands for, or -1 if it is blank. */
  onCanvas() {
    const context = Object.assign(document.createElement("canvas"), { width: 1, height: 1 }).getContext("2d")!;
    context.drawImage(canvas(), canvas().width >> 1, canvas().height >> 1, 1, 1, 0, 0, 1, 1);
    const [red, green, , alpha] = context.getImageData(0, 0, 1, 1).data;
    return alpha ? Math.round(red / 8) + 32 * Math.round(green / 8) : -1;
  },
});
