import { gamuts, type Gamut } from "./gamut.js";

/** What a track says of its colours, in ffmpeg's words. A tag that is left out is "unknown". */
export interface ColourTags {
  codec: string;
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
const plainPrimaries = new Set([...untagged, "bt709"]);
/** ffmpeg converts these with the matrix of another standard. */
const unusualMatrices = new Set(["ycgco", "bt2020c", "ictcp", "smpte2085", "chroma-derived-nc", "chroma-derived-c"]);

/** With no tag, ffmpeg takes the matrix of standard definition. Browsers take that of HD from this height on. */
const leastHdHeight = 720;

export function planColour({ storedHeight, matrix, primaries, transfer }: ColourTags): ColourPlan {
  const plan = { matrix: untagged.has(matrix) && storedHeight >= leastHdHeight ? "bt709" : "auto" };
  if (hdrTransfers.has(transfer)) return { ...plan, warning: "is HDR, and will look pale. Export it as SDR first." };
  const gamut = gamuts[primaries];
  const isKnown =
    plainTransfers.has(transfer) && !unusualMatrices.has(matrix) && (gamut || plainPrimaries.has(primaries));
  if (isKnown) return { ...plan, gamut };
  const tags = `matrix ${matrix}, primaries ${primaries}, transfer ${transfer}`;
  return { ...plan, gamut, warning: `has unusual colours (${tags}), which will shift. Export it as Rec. 709 first.` };
}
