import type { AtlasFrame, Clip, Sheet, Slice } from "./model.js";

/** The contents of a data file: bytes (whose encoding is detected), a response, text or parsed JSON. */
export type AtlasData = Response | Blob | ArrayBuffer | ArrayBufferView | string | object;

/** A frame as a parser gives it. Only the rectangle is required. */
export interface DraftFrame extends Partial<AtlasFrame> {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** An atlas with everything optional left out. `loadAtlas` fills in the defaults, resolves the URLs and checks it. */
export interface AtlasDraft {
  /** Image names, relative to the data file. Default: the data file's name with `.png`. */
  sheets?: readonly (string | Sheet)[];
  /** In play order. */
  frames: readonly DraftFrame[];
  /** Default: clips from the frames' names, each in numeric order. */
  clips?: readonly (Pick<Clip, "name" | "frames"> & Partial<Clip>)[];
  scale?: number;
  poster?: string;
  slices?: readonly Slice[];
}

/** What a parser is given. */
export interface AtlasFile {
  url: string;
  /** The decoded text, without a byte-order mark. */
  readonly text: string;
  /** The text as JSON. Reading it throws if the text is something else. */
  readonly json: unknown;
}

/** Reads a format of your own. Return `undefined` to leave the file to the built-in readers. */
export type AtlasParser = (file: AtlasFile) => AtlasDraft | undefined | Promise<AtlasDraft | undefined>;

/**
 * Where JSON of a foreign shape keeps each value, as a dotted path such as "data.sprites" or "rect.0". A part such as
 * "[name=width]" picks the entry of a list that has that field. Each defaults to its own name.
 */
export interface AtlasFields extends Partial<
  Record<Exclude<keyof AtlasFrame, "pivot" | "borders" | "flipX" | "flipY">, string>
> {
  /** From the top of the file: the list of frames, or an object of them by name. "" is the top itself. */
  frames?: string;
  /** From the top of the file: the image's name, or a list of names. */
  image?: string;
  /** From the top of the file: image pixels per CSS pixel. */
  scale?: string;
  /** From the top of the file: an object that lists the frame names or numbers of each clip. */
  clips?: string;
}

export interface LoadAtlasOptions {
  /** Fetches the other data files of a multipack. The browser's `fetch` will do. Default: a multipack is an error. */
  fetch?: (url: string) => Promise<AtlasData>;
  /** The image's URL, or one for each sheet, in place of those that the file names. It is used as it is. */
  image?: string | readonly string[];
  /** Your own reader, tried before the built-in ones. */
  parser?: AtlasParser;
  /** Reads JSON of a foreign shape. */
  fields?: AtlasFields;
  /** The cell size of a flicker map, in pixels. Default: the distance between its cells. */
  frameWidth?: number;
  frameHeight?: number;
  /** The encoding of a file that is not Unicode and does not say, such as "windows-1252". Default: detected. */
  encoding?: string;
}
