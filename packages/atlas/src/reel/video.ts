import { checkClips } from "../check.js";
import { maxFrames } from "../limits.js";
import type { Clip } from "../model.js";
import { fileUrl, isPositive, listField, maxWidths, readClips, readPoster, requireField } from "./fields.js";
import type { VideoReel } from "./format.js";

/** One stored size of a packed video. */
export interface PackedVideoFile {
  /** Ready to fetch. */
  url: string;
  width: number;
  height: number;
}

/** What a reel of the video layout is read into. */
export interface PackedVideo {
  /** Narrowest first. There is at least one. */
  videos: readonly PackedVideoFile[];
  /** The constant rate of the files, in frames a second. Frame i starts at i / fps seconds. */
  fps: number;
  /** Milliseconds to play each frame for. There is one for every frame. */
  durations: readonly number[];
  clips: readonly Clip[];
  /** A still to show before any frame has loaded. */
  poster?: string;
}

function readFiles(reel: VideoReel, url: string): PackedVideoFile[] {
  const entries = listField(reel.videos, "videos", url);
  requireField(entries.length > 0 && entries.length <= maxWidths, "videos", url);
  const files = entries.map(({ file, width, height }, index) => {
    requireField(isPositive(width) && isPositive(height), `videos[${index}]`, url);
    return { url: fileUrl(file, url), width, height };
  });
  return files.sort((a, b) => a.width - b.width);
}

function readDurations({ durations, frameCount, fps }: VideoReel, url: string): readonly number[] {
  if (durations === undefined) return Array.from({ length: frameCount }, () => 1000 / fps);
  const given = listField(durations, "durations", url);
  const isDuration = (duration: number): boolean => Number.isFinite(duration) && duration >= 0;
  requireField(given.length === frameCount && given.every(isDuration), "durations", url);
  return given;
}

/** Reads the video layout. */
export function readVideoReel(reel: VideoReel, url: string): PackedVideo {
  const { frameCount, fps } = reel;
  const videos = readFiles(reel, url);
  requireField(Number.isInteger(frameCount) && frameCount > 0 && frameCount <= maxFrames, "frameCount", url);
  requireField(isPositive(fps), "fps", url);
  const clips = readClips(reel.clips, frameCount, url);
  checkClips(clips, frameCount, url);
  return { videos, fps, durations: readDurations(reel, url), clips, poster: readPoster(reel.poster, url) };
}
