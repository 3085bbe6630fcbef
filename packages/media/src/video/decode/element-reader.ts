import type { Size } from "../../sequence/display-size.js";
import type { Container, Excerpt, Slot } from "../container/container.js";
import type { IndexedFrame } from "../container/shown-frames.js";
import type { RemoteFile } from "../file/remote-file.js";
import type { FrameReader } from "./reader.js";
import { createSeeker, videoEvent, type Seeker } from "./seek-video.js";
import { untilAborted } from "./until-aborted.js";

/** What the element opens: an excerpt, or the whole file, which may be given by its URL. */
interface Source extends Pick<Excerpt, "slotOf"> {
  file: Blob | string;
}

function createVideo(signal: AbortSignal): HTMLVideoElement {
  const video = document.createElement("video");
  video.muted = true;
  video.playsInline = true;
  video.preload = "auto";
  video.crossOrigin = "anonymous";
  signal.addEventListener("abort", () => {
    // This is what frees its decoder.
    video.removeAttribute("src");
    video.load();
  });
  return video;
}

function snapshot(video: HTMLVideoElement, canvas: HTMLCanvasElement, { width, height }: Size): Promise<ImageBitmap> {
  // Setting the size also clears it.
  canvas.width = width;
  canvas.height = height;
  canvas.getContext("2d")?.drawImage(video, 0, 0, width, height);
  return createImageBitmap(canvas);
}

/** An element cannot seek on a server without ranges, so there it waits for the whole file. */
async function wholeFile(file: RemoteFile): Promise<Source> {
  const slotOf = (frame: IndexedFrame): Slot => frame;
  if (file.isRanged() && !file.isWhole()) return { file: file.url, slotOf };
  const bytes = await file.read({ start: 0, end: await file.size() });
  return { file: new Blob([bytes as BlobPart]), slotOf };
}

/** Reads frames by seeking a `<video>`, for where WebCodecs cannot. It is freed when `signal` aborts. */
export function createElementReader(file: RemoteFile, container: Container, signal: AbortSignal): FrameReader {
  const video = createVideo(signal);
  const canvas = document.createElement("canvas");
  let opened: { source: Source; seek: Seeker } | undefined;
  let localUrl = "";

  async function sourceOf(frame: IndexedFrame): Promise<Source> {
    return (await container.excerptFor(frame)) ?? wholeFile(file);
  }

  async function open(source: Source): Promise<void> {
    signal.throwIfAborted();
    URL.revokeObjectURL(localUrl);
    if (source.file instanceof Blob) localUrl = URL.createObjectURL(source.file);
    video.src = source.file instanceof Blob ? localUrl : source.file;
    video.load();
    await videoEvent(video, "loadedmetadata", signal);
    // A browser that lacks the codec still opens the file for its sound.
    if (video.videoWidth === 0) throw new Error("the video element shows no picture");
    opened = { source, seek: createSeeker(video, signal) };
  }

  signal.addEventListener("abort", () => URL.revokeObjectURL(localUrl));
  return async ({ frames, size }, onFrame, cancel) => {
    for (const entry of frames) {
      if (!opened?.source.slotOf(entry)) {
        const source = await untilAborted(sourceOf(entry), cancel);
        if (source) await open(source);
      }
      if (cancel.aborted) return;
      const slot = opened?.source.slotOf(entry);
      if (!opened || !slot) throw new Error("a frame is missing from the file");
      await opened.seek(slot);
      const bitmap = await snapshot(video, canvas, size);
      if (signal.aborted) return bitmap.close();
      onFrame(entry.frame, bitmap);
    }
  };
}
