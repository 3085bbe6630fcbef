export { createVideoSequence, type VideoSequenceEngine, type VideoSequenceOptions } from "./video/video-sequence.js";
