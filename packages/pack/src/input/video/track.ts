import { fail } from "../../errors.js";
import type { Job } from "../../job.js";
import type { ColourTags } from "./colour.js";
import { decodeVideo, type DecodedFrame } from "./decode.js";

/** What ffmpeg says of a video track. */
export interface VideoTrack {
  /** The upright size, in square pixels. */
  width: number;
  height: number;
  hasAlpha: boolean;
  colour: ColourTags;
  /** When its first frame shows, in milliseconds. A sound track can start before it. */
  firstTime: number;
  /** Its length by the file's header, in milliseconds and to the nearest 10. 0 if the header cannot tell. */
  statedLength: number;
  /** The frame rates that the file states or that ffmpeg guesses, to two decimals. */
  statedRates: number[];
  /** Whether a seek is sure to land on a key frame before its target. */
  seekable: boolean;
  /**
   * Whether its filters outlast a change of frame size, as in a recording of a window. The scale filter needs no fresh
   * start then, but those that turn a video upright do.
   */
  keepsFilters: boolean;
  /** Input options that choose its decoder, and keep its filters running. */
  input: string[];
  /** Output options that keep ffmpeg from dropping or repeating frames. */
  everyFrame: string[];
}

/** Square pixels, and a colour conversion that gives the same bytes on every processor. */
export const fullSize = "w=round(iw*sar):h=ih:flags=bicubic+accurate_rnd+full_chroma_int+bitexact";

const seekableFormats = new Set(["mov", "matroska", "avi", "mxf"]);

/** ffmpeg's own VP8 and VP9 decoders drop the alpha channel, and those of libvpx keep it. */
const alphaDecoders = new Map([
  ["vp8", "libvpx"],
  ["vp9", "libvpx-vp9"],
]);

function wordAfter(label: string, text: string): string {
  return new RegExp(`${label}([\\w-]+)`).exec(text)?.[1] ?? "unknown";
}

/** ffmpeg's decoder calls every VP8 frame Rec. 601. Browsers go by the container, whose tags are on the stream's line. */
function vp8Matrix(stream: string): string {
  // The line has one name where all three tags agree, and "matrix/primaries/transfer" otherwise.
  const [, matrix = "unknown", primaries] = /\((?:tv|pc), (?!progressive)([\w-]+)(?:\/([\w-]+))?/.exec(stream) ?? [];
  const isDecodersOwn = matrix === "bt470bg" && primaries === "unknown";
  return isDecodersOwn ? "unknown" : matrix;
}

function colourTags(codec: string, stream: string, log: string): ColourTags {
  return {
    codec,
    isFullRange: wordAfter("color_range:", log) === "pc",
    isDeep: /p1\d[lb]e$/.test(wordAfter(" fmt:", log)),
    storedHeight: Number(wordAfter(", \\d+x", stream)),
    matrix: codec === "vp8" ? vp8Matrix(stream) : wordAfter("color_space:", log),
    primaries: wordAfter("color_primaries:", log),
    transfer: wordAfter("color_trc:", log),
  };
}

/** A file states the length of its longest track, and only some formats store that where others estimate it. */
function statedLength(log: string): number {
  const isOwn = /Input #0, (mov|matroska)/.test(log) && !log.includes("Stream #0:1");
  const [, hours, minutes, seconds] = /Duration: (\d+):(\d+):([\d.]+), start: 0\.0+,/.exec(log) ?? [];
  if (!isOwn || !seconds) return 0;
  return Math.round(1000 * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)));
}

/** The option was renamed in ffmpeg 5.1. Every release with libavformat 60 or later has the new name. */
function everyFrameOptions(log: string): string[] {
  const isOld = Number(wordAfter("libavformat +", log)) < 60;
  return [isOld ? "-vsync" : "-fps_mode", "passthrough", "-enc_time_base", "1:1000000"];
}

/** Decodes one frame and reads ffmpeg's own description, since not every install of ffmpeg has ffprobe. */
export async function describeTrack(file: string, job: Job): Promise<VideoTrack> {
  const lines: string[] = [];
  let first: DecodedFrame | undefined;
  const frames = decodeVideo(file, job, {
    pick: [],
    scale: fullSize,
    output: ["-frames:v", "1"],
    onLine: (line) => lines.push(line ?? ""),
  });
  for await (const frame of frames) first = frame;
  if (!first) fail(`cannot read ${file}: it has no frames.`);

  const log = lines.join("\n");
  const stream = /Stream #0:.*Video: (?!.*attached pic).*/.exec(log)?.[0] ?? "";
  const codec = wordAfter("Video: ", stream);
  const alphaDecoder = /alpha_mode\s*: 1/i.test(log) ? alphaDecoders.get(codec) : undefined;
  const keepsFilters = !/display ?matrix/i.test(log);
  return {
    width: first.image.width,
    height: first.image.height,
    hasAlpha: first.image.channels === 4 || alphaDecoder !== undefined,
    colour: colourTags(codec, stream, log),
    firstTime: first.time || 0,
    statedLength: statedLength(log),
    statedRates: Array.from(stream.matchAll(/([\d.]+) (?:fps|tbr)/g), ([, rate]) => Number(rate)),
    seekable: seekableFormats.has(wordAfter("Input #0, ", log)),
    keepsFilters,
    input: [...(alphaDecoder ? ["-c:v", alphaDecoder] : []), ...(keepsFilters ? ["-reinit_filter", "0"] : [])],
    everyFrame: everyFrameOptions(log),
  };
}
