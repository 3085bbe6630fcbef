import { supportsVideoFrameCallback } from "../../platform/supports.js";
import type { IndexedFrame } from "../container/frame-index.js";

/** How long after `seeked` to wait for the new picture. */
const PICTURE_MS = 500;
/** Pictures that go unannounced in a row before a browser is taken not to announce them. */
const MAX_UNANNOUNCED = 2;

/** Waits for an event. It rejects if the video fails first, or `signal` aborts. */
export async function videoEvent(video: HTMLVideoElement, name: string, signal: AbortSignal): Promise<void> {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  try {
    await new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(video.error?.message || "the video element failed"));
      video.addEventListener(name, resolve, options);
      video.addEventListener("error", fail, options);
      signal.addEventListener("abort", fail, options);
      if (video.error || signal.aborted) fail();
    });
  } finally {
    listening.abort();
  }
}

/** Gives a function that seeks a video to a frame, and resolves when drawing the element gives that frame. */
export function createSeeker(video: HTMLVideoElement, signal: AbortSignal): (to: IndexedFrame) => Promise<void> {
  let current = -1;
  let unannounced = 0;

  /** Resolves when the browser announces this frame's picture, or `timeout` aborts. */
  function pictureOf({ seekTime, duration }: IndexedFrame, timeout: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      let request = video.requestVideoFrameCallback(check);
      function check(_: number, { mediaTime }: VideoFrameCallbackMetadata): void {
        unannounced = 0;
        // The first frame is announced on loading, whatever is sought.
        if (mediaTime <= seekTime && seekTime - mediaTime <= duration) resolve();
        else request = video.requestVideoFrameCallback(check);
      }
      timeout.addEventListener("abort", () => {
        video.cancelVideoFrameCallback(request);
        unannounced++;
        resolve();
      });
    });
  }

  return async (to) => {
    if (to.frame === current) return;
    const timeout = new AbortController();
    const waits = supportsVideoFrameCallback(video) && unannounced < MAX_UNANNOUNCED && !document.hidden;
    const picture = waits ? pictureOf(to, timeout.signal) : undefined;
    video.currentTime = to.seekTime;
    await videoEvent(video, "seeked", signal);
    // Until the picture is announced, Chromium may still draw the one before.
    const timer = setTimeout(() => timeout.abort(), PICTURE_MS);
    await picture;
    clearTimeout(timer);
    current = to.frame;
  };
}
