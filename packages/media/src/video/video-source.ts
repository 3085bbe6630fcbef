import type { PackedVideo } from "@scrollreel/atlas/internal";
import type { Size } from "../sequence/display-size.js";
import type { Footage, FrameSource, SourceHost } from "../sequence/frame-source.js";
import { createVideoFrameCache } from "./frame-cache.js";
import { openVideo, type OpenVideo } from "./open-video.js";

/** Frames from the video file at `url`, or from the videos of the reel that was read from there. */
export function createVideoSource(url: string, reel: PackedVideo | undefined, host: SourceHost): FrameSource {
  const versions = reel?.videos ?? [];
  const widest = versions.at(-1);
  const cache = createVideoFrameCache(host, (error, readers) => {
    if (video?.playable()?.readers === readers) video.fail(error);
  });
  // A reel tells these at once, and a file once it is read.
  let footage: Footage | undefined = reel;
  let size: Size | undefined = widest && { width: widest.width, height: widest.height };
  let video: OpenVideo | undefined;
  /** The width of the reel's version that is open. */
  let openWidth = 0;
  // Loading does not start over for a wider version, or for another part of a large file.
  let share = 0;
  let isLoaded = false;

  /** Opens the narrowest version that is `width` wide. An open one is only traded for a wider one. */
  function open(width: number): OpenVideo {
    const version = versions.find((each) => each.width >= width) ?? widest ?? { url, width: 0 };
    if (video && version.width <= openWidth) return video;
    video?.close();
    video = openVideo(version.url, reel?.durations.length, host);
    openWidth = version.width;
    return video;
  }

  return {
    footage() {
      const playable = reel ? undefined : video?.playable();
      if (playable && playable.index.durations !== footage?.durations) {
        footage = { durations: playable.index.durations, clips: [] };
        size = playable.size;
      }
      return footage;
    },
    sizeOf: () => size,
    decoded: cache.get,
    decodedBytes: cache.bytes,
    plan({ fitted, budget, maxFrames }) {
      const shownSize = size && fitted(size);
      const playable = open(shownSize?.width ?? 0).playable();
      if (playable && shownSize) cache.plan(playable, { size: shownSize, budget: budget(shownSize), maxFrames });
    },
    statusOf(frame) {
      if (cache.get(frame)) return "arrived";
      // A frame that only waits for the decoder is skipped, as in any player.
      const isListed = frame < (video?.playable()?.index.frames.length ?? 0);
      return isListed && !video?.file.isWaiting() ? "arrived" : "loading";
    },
    loadState() {
      if (video?.hasFailed()) return { loaded: 0, failed: 1, total: 1, share: 1 };
      share = Math.max(share, video?.file.share() ?? 0);
      isLoaded ||= share === 1 && video?.playable()?.index.complete === true;
      return { loaded: isLoaded ? 1 : 0, failed: 0, total: 1, share };
    },
    retry() {
      if (!video?.hasFailed()) return;
      video.close();
      video = undefined;
      share = 0;
      isLoaded = false;
    },
  };
}
