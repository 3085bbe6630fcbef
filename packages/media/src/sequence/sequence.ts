import { readReel, type Atlas } from "@scrollreel/atlas";
import { fail } from "@scrollreel/core/internal";
import { loadReel } from "../assets/load-reel.js";
import { createEngine, type Engine, type Medium } from "./engine.js";
import { createImageSource } from "./images/image-source.js";
import { picturesOfAtlas, picturesOfUrls } from "./images/pictures.js";
import { checkSettings, refuseOption, type SequenceSettings } from "./options.js";

export interface SequenceOptions extends SequenceSettings {
  /** The URL of a `reel.json`, or an atlas that is already read. Give this or `frames`. */
  src?: string | Atlas;
  /** Image URLs in play order. An equal list in a new array changes nothing. */
  frames?: readonly string[];
}

export interface Sequence extends Engine<SequenceOptions> {}

function checkSourceOptions({ src, frames }: SequenceOptions): void {
  if (src && typeof src !== "string" && !(src.sheets?.[0]?.url && src.frames)) {
    refuseOption("src", src, "the URL of a reel.json, or an atlas");
  }
  if (frames && !(Array.isArray(frames) && frames.every((url) => typeof url === "string"))) {
    refuseOption("frames", frames, "an array of URLs, as strings");
  }
}

function isSameList(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  if (a === b) return true;
  if (!a || !b) return false;
  return a.length === b.length && a.every((url, index) => url === b[index]);
}

const images: Medium<SequenceOptions> = {
  check(options) {
    if (Boolean(options.src) === Boolean(options.frames)) fail("a sequence needs either src or frames.");
    if (process.env.NODE_ENV !== "production") {
      checkSourceOptions(options);
      checkSettings(options);
    }
  },
  isSameSource: (a, b) => a.src === b.src && isSameList(a.frames, b.frames),
  async open({ src, frames = [] }, host) {
    if (!src) return createImageSource(picturesOfUrls(frames), { clips: [] }, host);
    const atlas = typeof src === "string" ? await loadReel(src, host.signal, readReel) : src;
    return createImageSource(picturesOfAtlas(atlas), atlas, host);
  },
};

/** Plays or scrubs an image sequence on a canvas, which must get its size from CSS. */
export function createSequence(canvas: HTMLCanvasElement, options: SequenceOptions): Sequence {
  return createEngine(canvas, images, options);
}
