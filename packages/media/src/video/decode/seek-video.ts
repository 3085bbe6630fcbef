import { supportsVideoFrameCallback } from "@scrollreel/dom/internal";
import type { Slot } from "../container/container.js";

/** Seeks a video to a frame, and resolves when drawing the element gives that frame. */
export type Seeker = (to: Slot) => Promise<void>;

/** Seconds into a frame to seek to. Browsers round its start differently, and may take a long frame to end early. */
const SEEK_MARGIN = 0.004;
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

/** For the file that the element has open now. */
export function createSeeker(video: HTMLVideoElement, signal: AbortSignal): Seeker {
  let current = -1;
  let unannounced = 0;

  /** Resolves when the browser announces this frame's picture, or `timeout` aborts. */
  function pictureOf(seekTime: number, duration: number, timeout: AbortSignal): Promise<void> {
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

  return async ({ shownTime, duration }) => {
    const seekTime = shownTime + Math.min(duration / 2, SEEK_MARGIN);
    if (seekTime === current) return;
    const timeout = new AbortController();
    const waits = supportsVideoFrameCallback(video) && unannounced < MAX_UNANNOUNCED && !document.hidden;
    const picture = waits ? pictureOf(seekTime, duration, timeout.signal) : undefined;
    video.currentTime = seekTime;
    await videoEvent(video, "seeked", signal);
    // Until the picture is announced, Chromium may still draw the one before.
    const timer = setTimeout(() => timeout.abort(), PICTURE_MS);
    await picture;
    clearTimeout(timer);
    current = seekTime;
  };
}
