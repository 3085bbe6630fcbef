import { jsx as _jsx } from "react/jsx-runtime";
// The contenders, and the scrubbing that both get.
import { useEffect, useRef } from "react";
import { createRoot } from "react-dom/client";
import { ImageSequence } from "scrollreel";
const listeners = new Set();
const controls = { current: null };
let count = 0;
let due = 0;
let shown = -1;
const progress = {
  get: () => (due + 0.5) / count,
  subscribe(listener) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
};
/** The usual recipe: preload every Image, and draw when the frame changes. */
function Recipe({ urls, onLoad }) {
  const canvas = useRef(null);
  useEffect(() => {
    const context = canvas.current.getContext("2d");
    const images = urls.map((src) => Object.assign(new Image(), { src }));
    const draw = () => context.drawImage(images[(shown = due)], 0, 0, 1280, 720);
    void Promise.all(images.map((image) => new Promise((done) => (image.onload = done))))
      .then(draw)
      .then(onLoad);
    return progress.subscribe(draw);
  }, [urls, onLoad]);
  return _jsx("canvas", { ref: canvas, width: 1280, height: 720, style: { display: "block" } });
}
const noteShown = (frame) => void (shown = frame);
function Scrollreel({ urls, onLoad }) {
  return _jsx(ImageSequence, {
    frames: urls,
    progress: progress,
    alt: "",
    ref: controls,
    onLoad: onLoad,
    onFrame: noteShown,
  });
}
const nextFrame = () => new Promise(requestAnimationFrame);
function goTo(frame) {
  if (due !== (due = frame)) listeners.forEach((call) => call());
}
const bench = {
  mount: (contender, urls) =>
    new Promise((onLoad) => {
      count = urls.length;
      const Contender = contender === "recipe" ? Recipe : Scrollreel;
      createRoot(document.getElementById("root")).render(_jsx(Contender, { urls: urls, onLoad: onLoad }));
    }),
  /** Rests on a frame for half a second, and returns the number that the canvas's pixels then spell. */
  async rest(frame = due) {
    goTo(frame);
    while (shown !== frame) await nextFrame();
    await new Promise((done) => setTimeout(done, 500));
    const probe = new OffscreenCanvas(320, 32).getContext("2d");
    probe.drawImage(document.querySelector("canvas"), 0, 0);
    let number = 0;
    for (let bit = 0; bit < 10; bit++) number |= (probe.getImageData(bit * 32 + 16, 16, 1, 1).data[0] >> 7) << bit;
    return number;
  },
  /** Moves through `stops` at a steady number of frames a second. */
  async scrub(stops, fps) {
    const path = stops.slice(1).flatMap((to, leg) => {
      const from = stops[leg];
      return Array.from({ length: Math.abs(to - from) }, (_, step) => from + step * Math.sign(to - from));
    });
    const offs = [];
    let decoded = 0;
    let seconds = 0;
    for (const began = await nextFrame(); seconds * fps < path.length;) {
      seconds = ((await nextFrame()) - began) / 1000;
      goTo(path[Math.floor(seconds * fps)] ?? stops.at(-1));
      // At once: a frame that is drawn after this callback misses this display frame.
      offs.push(Math.abs(shown - due));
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
window.bench = bench;
