import type { Size } from "../../sequence/display-size.js";
import type { RemoteFile } from "../file/remote-file.js";
import type { FrameReader } from "./reader.js";
import { createSeeker, videoEvent } from "./seek-video.js";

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

async function localUrl(file: RemoteFile, signal: AbortSignal): Promise<string> {
  const bytes = await file.read({ start: 0, end: await file.size() });
  signal.throwIfAborted();
  const url = URL.createObjectURL(new Blob([bytes as BlobPart]));
  signal.addEventListener("abort", () => URL.revokeObjectURL(url));
  return url;
}

/** Reads frames by seeking a `<video>`, for where WebCodecs cannot. It is freed when `signal` aborts. */
export function createElementReader(file: RemoteFile, signal: AbortSignal): FrameReader {
  const video = createVideo(signal);
  const canvas = document.createElement("canvas");
  const seek = createSeeker(video, signal);
  let loaded: Promise<void> | undefined;

  async function load(): Promise<void> {
    // An element cannot seek on a server without ranges, so there it waits for the whole file.
    video.src = file.isRanged() && !file.isWhole() ? file.url : await localUrl(file, signal);
    video.load();
    await videoEvent(video, "loadedmetadata", signal);
    // A browser that lacks the codec still opens the file for its sound.
    if (video.videoWidth === 0) throw new Error("the video element shows no picture");
  }

  return async ({ frames, size }, onFrame, cancel) => {
    loaded ??= load();
    await loaded;
    for (const entry of frames) {
      if (cancel.aborted) return;
      await seek(entry);
      const bitmap = await snapshot(video, canvas, size);
      if (signal.aborted) return bitmap.close();
      onFrame(entry.frame, bitmap);
    }
  };
}
