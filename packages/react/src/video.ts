export { VideoSequence, type VideoSequenceElement, type VideoSequenceProps } from "./video/video-sequence.js";
