import { gamuts, type Gamut } from "./gamut.js";

/** What a track says of its colours, in ffmpeg's words. A tag that is left out is "unknown". */
export interface ColourTags {
  codec: string;
  /** Whether its levels run from 0 to 255, as in JPEG. */
  isFullRange: boolean;
  /** Whether it has more than 8 bits a channel. */
  isDeep: boolean;
  /** In pixels, before any rotation. */
  storedHeight: number;
  /** How its YUV turns into RGB. */
  matrix: string;
  primaries: string;
  transfer: string;
}

/** How to get the colours that a browser shows. */
export interface ColourPlan {
  /** The scale filter's `in_color_matrix`. */
  matrix: string;
  /** What to convert from afterwards, unless it is sRGB already. */
  gamut?: Gamut;
  /** The end of a sentence about the file, where its colours cannot be matched. */
  warning?: string;
}

const untagged = new Set(["unknown", "reserved"]);
const hdrTransfers = new Set(["smpte2084", "arib-std-b67"]);
/** Browsers show all of these with the sRGB curve. */
const plainTransfers = new Set([...untagged, "bt709", "smpte170m", "iec61966-2-1", "bt2020-10", "bt2020-12"]);
/** Primaries that lose nothing in sRGB. Browsers draw those of American standard definition unconverted. */
const plainPrimaries = new Set([...untagged, "bt709", "smpte170m", "bt470bg"]);
const widePrimaries = new Set(["smpte432", "bt2020"]);
/** The scale filter's name for each. */
const usualMatrices = new Map([
  ["bt709", "bt709"],
  ["smpte170m", "bt601"],
  ["bt470bg", "bt601"],
]);
/** ffmpeg converts these with the matrix of another standard. */
const unusualMatrices = new Set(["ycgco", "bt2020c", "ictcp", "smpte2085", "chroma-derived-nc", "chroma-derived-c"]);

/** In pixels. */
const leastHdHeight = 720;
/** Chromium takes these for HD at any size. */
const hdCodecs = new Set(["vp9", "av1"]);

/** With no tag, ffmpeg takes the matrix of standard definition. This is the one that Chromium takes. */
function guessMatrix({ codec, isFullRange, storedHeight }: ColourTags): string {
  if (hdCodecs.has(codec)) return "bt709";
  return storedHeight >= leastHdHeight && !isFullRange ? "bt709" : "bt601";
}

function matrixOf(tags: ColourTags): string {
  if (untagged.has(tags.matrix)) return guessMatrix(tags);
  // "auto" goes by each frame's tag, which for VP8 is not the file's.
  return tags.matrix === "bt709" ? "bt709" : "auto";
}

/** Chromium passes over tags that are not all there. A VP9 frame has room for the matrix only. */
function areTagsIncomplete({ codec, matrix, primaries, transfer }: ColourTags): boolean {
  if (codec === "vp9") return untagged.has(matrix);
  const needsAll = codec === "h264" || codec === "av1";
  return needsAll && [matrix, primaries, transfer].some((tag) => untagged.has(tag));
}

/** Whether the guess that Chromium makes in place of the tags gives other colours than ours. */
function isGuessDisputed(tags: ColourTags): boolean {
  // It drops their range with the tags, and takes another matrix where they have more than 8 bits.
  if (hdCodecs.has(tags.codec) && (tags.isFullRange || tags.isDeep)) return true;
  if (untagged.has(tags.matrix)) return false;
  return tags.isFullRange || usualMatrices.get(tags.matrix) !== guessMatrix(tags);
}

function warningFor(colour: ColourTags): string | undefined {
  const { matrix, primaries, transfer } = colour;
  const tags = `matrix ${matrix}, primaries ${primaries}, transfer ${transfer}`;
  if (hdrTransfers.has(transfer)) return "is HDR, and will look pale. Export it as SDR first.";
  const hasKnownPrimaries = plainPrimaries.has(primaries) || widePrimaries.has(primaries);
  if (!hasKnownPrimaries || !plainTransfers.has(transfer) || unusualMatrices.has(matrix)) {
    return `has unusual colours (${tags}), which will shift. Export it as Rec. 709 first.`;
  }
  if (widePrimaries.has(primaries)) {
    return "has wide-gamut colours (Display P3 or Rec. 2020). They are converted to sRGB, which clips the most vivid.";
  }
  if (areTagsIncomplete(colour) && isGuessDisputed(colour)) {
    return `has incomplete colour tags (${tags}), so Chromium shows other colours. Export it with all three.`;
  }
  return undefined;
}

export function planColour(tags: ColourTags): ColourPlan {
  return {
    matrix: matrixOf(tags),
    gamut: hdrTransfers.has(tags.transfer) ? undefined : gamuts[tags.primaries],
    warning: warningFor(tags),
  };
}
