import type { Size } from "../../sequence/display-size.js";
import type { Container, Slot } from "../container/container.js";
import type { IndexedFrame } from "../container/shown-frames.js";
import type { RemoteFile } from "../file/remote-file.js";
import type { FrameReader } from "./reader.js";
import { createSeeker, videoEvent, type Seeker } from "./seek-video.js";

/** What the element has open: the whole file, or an excerpt. */
interface Opened {
  slotOf(frame: IndexedFrame): Slot | undefined;
  seek: Seeker;
}

function createVideo(signal: AbortSignal): HTMLVideoElement {
  const video = document.createElement("video");
  video.muted = true;
  video.playsInline = true;
  video.preload = "auto";
  video.crossOrigin = "anonymous";
  signal.addEventListener("abort", () => {
    URL.revokeObjectURL(video.src);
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
async function wholeFile(file: RemoteFile): Promise<string | Blob> {
  if (file.isRanged() && !file.isWhole()) return file.url;
  const bytes = await file.read({ start: 0, end: await file.size() });
  return new Blob([bytes as BlobPart]);
}

/** Reads frames by seeking a `<video>`, for where WebCodecs cannot. It is freed when `signal` aborts. */
export function createElementReader(file: RemoteFile, container: Container, signal: AbortSignal): FrameReader {
  const video = createVideo(signal);
  const canvas = document.createElement("canvas");
  let opened: Opened | undefined;

  async function openFor(frame: IndexedFrame): Promise<Opened> {
    const excerpt = await container.excerptFor(frame);
    const source = excerpt?.file ?? (await wholeFile(file));
    signal.throwIfAborted();
    URL.revokeObjectURL(video.src);
    video.src = typeof source === "string" ? source : URL.createObjectURL(source);
    video.load();
    await videoEvent(video, "loadedmetadata", signal);
    // A browser that lacks the codec still opens the file for its sound.
    if (video.videoWidth === 0) throw new Error("the video element shows no picture");
    return { slotOf: excerpt?.slotOf ?? ((each) => each), seek: createSeeker(video, signal) };
  }

  return async ({ frames, size }, onFrame, cancel) => {
    for (const entry of frames) {
      if (!opened?.slotOf(entry)) opened = await openFor(entry);
      if (cancel.aborted) return;
      const slot = opened.slotOf(entry);
      if (!slot) throw new Error("a frame is missing from the file");
      await opened.seek(slot);
      const bitmap = await snapshot(video, canvas, size);
      if (signal.aborted) return bitmap.close();
      onFrame(entry.frame, bitmap);
    }
  };
}
