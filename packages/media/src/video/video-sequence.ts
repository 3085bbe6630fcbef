import { readPackedVideo } from "@scrollreel/atlas/internal";
import { fail } from "@scrollreel/core/internal";
import { absoluteUrl } from "../assets/image.js";
import { loadReel } from "../assets/load-reel.js";
import { createEngine, type Engine, type Medium } from "../sequence/engine.js";
import { checkSettings, refuseOption, type SequenceSettings } from "../sequence/options.js";
import { isReel } from "./is-reel.js";
import { createVideoSource } from "./video-source.js";

export interface VideoSequenceOptions extends SequenceSettings {
  /** The URL of an MP4, MOV or WebM file, or of a `reel.json` of the video layout. */
  src: string;
}

export interface VideoSequenceEngine extends Engine<VideoSequenceOptions> {}

const video: Medium<VideoSequenceOptions> = {
  check(options) {
    if (!options.src) fail("a video sequence needs a src: the URL of a video, or of a reel.json.");
    if (process.env.NODE_ENV !== "production") {
      if (typeof options.src !== "string") refuseOption("src", options.src, "the URL of a video, or of a reel.json");
      checkSettings(options);
    }
  },
  isSameSource: (a, b) => a.src === b.src,
  async open({ src }, host) {
    const url = absoluteUrl(src);
    const reel = (await isReel(url, host.signal)) ? await loadReel(url, host.signal, readPackedVideo) : undefined;
    return createVideoSource(url, reel, host);
  },
};

/** Plays or scrubs a video file on a canvas, which must get its size from CSS. */
export function createVideoSequence(canvas: HTMLCanvasElement, options: VideoSequenceOptions): VideoSequenceEngine {
  return createEngine(canvas, video, options);
}
