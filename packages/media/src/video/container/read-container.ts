// As a namespace, because Vite reports named imports from a peer that is not installed only as "missing exports".
import * as mediabunny from "mediabunny";
import { cutOff, packCommand, unreadable } from "../errors.js";
import type { RemoteFile } from "../file/remote-file.js";
import { readMovieBox } from "./boxes.js";
import type { Container } from "./container.js";
import { createEditHider, editsOf, isFragmented } from "./edit-list.js";
import type { TrackTiming } from "./frame-index.js";
import { readIndex } from "./read-index.js";
import { createPacketReader } from "./read-packets.js";
import { isPlain } from "./is-plain.js";
import { statedWebmSize } from "./stated-size.js";

/** The file holds the bytes. This only spares mediabunny asking for the same ones twice in a row. */
const CACHE_BYTES = 2 ** 20;

async function findTrack(input: mediabunny.Input, file: RemoteFile): Promise<mediabunny.InputVideoTrack> {
  if (!(await input.canRead())) {
    const advice = `Check the address, or convert it: ${packCommand(file.url)}`;
    throw unreadable(file.url, `it is not an MP4, MOV or WebM file. ${advice}`);
  }
  const format = await input.getFormat();
  const statedSize =
    format === mediabunny.WEBM || format === mediabunny.MATROSKA ? await statedWebmSize(file) : undefined;
  if (statedSize !== undefined && statedSize > (await file.size())) throw cutOff(file.url);
  // An MP4 whose table of frames was at its lost end has no tracks at all.
  if ((await input.getTracks()).length === 0) throw cutOff(file.url);
  const track = await input.getPrimaryVideoTrack();
  if (!track) throw unreadable(file.url, "it has no video track. Check the address.");
  return track;
}

/** Browsers drop an incomplete colour space, so this fills it in as a `<video>` does. */
function withColorSpace(config: VideoDecoderConfig, height: number): VideoDecoderConfig {
  const { primaries, transfer, matrix, fullRange } = config.colorSpace ?? {};
  const colorSpace: VideoColorSpaceInit = {
    primaries: primaries ?? "bt709",
    transfer: transfer ?? "bt709",
    matrix: matrix ?? (height < 720 ? "smpte170m" : "bt709"),
    fullRange: fullRange ?? false,
  };
  return { ...config, colorSpace };
}

/** Opens the video track of an MP4, MOV or WebM file, until `signal` aborts. */
export async function readContainer(file: RemoteFile, signal: AbortSignal): Promise<Container> {
  const movie = await readMovieBox(file);
  const hideEdits = createEditHider(movie);
  const source = new mediabunny.CustomSource({
    getSize: file.size,
    read: async (start, end) => hideEdits(await file.read({ start, end }), start),
    maxCacheSize: CACHE_BYTES,
  });
  const input = new mediabunny.Input({
    source,
    formats: [mediabunny.MP4, mediabunny.QTFF, mediabunny.WEBM, mediabunny.MATROSKA],
  });
  signal.addEventListener("abort", () => input.dispose());

  const track = await findTrack(input, file);
  const config = (await track.canBeTransparent()) ? null : await track.getDecoderConfig();
  const tick = 1 / (await track.getTimeResolution());
  const timing: TrackTiming = { packets: [], edits: editsOf(movie, track.number - 1), tick };
  let needsExcerpts: boolean | undefined;
  const container: Container = {
    size: { width: await track.getDisplayWidth(), height: await track.getDisplayHeight() },
    orientation: { rotation: await track.getRotation(), flip: await track.getFlip() },
    codec: config?.codec ?? String(await track.getInternalCodecId()),
    config: config ? withColorSpace(config, await track.getCodedHeight()) : undefined,
    readIndex: (onPartial) => readIndex(track, timing, file.url, { signal, onPartial }),
    ...createPacketReader(track, timing.packets, file),
    async excerptFor(frame) {
      // A fragmented file is not known to be plain until all of it has arrived.
      needsExcerpts ??= movie !== undefined && (isFragmented(movie) || !isPlain(timing));
      const codec = await track.getCodec();
      if (!needsExcerpts || !config || !codec) return undefined;
      // Loaded here, because few pages ever need to write a file.
      const { writeExcerpt } = await import("./write-excerpt.js");
      return writeExcerpt(container, codec, frame);
    },
  };
  return container;
}
