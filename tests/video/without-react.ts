import { createVideoSequence } from "scrollreel/dom/video";

createVideoSequence(document.querySelector("canvas")!, {
  src: "/b-frames.mp4",
  progress: 0.5,
  onFrame: (frame) => (document.title = String(frame)),
});
