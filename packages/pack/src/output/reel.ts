import type { Reel, VideoReel } from "@scrollreel/atlas";
import { generator } from "./ownership.js";

/** Without the noise that division leaves in the last digits. */
const tidy = (rate: number): number => Number(rate.toPrecision(12));

/** The duration that every frame has, if they are all alike. */
function commonDuration(durations: readonly (number | undefined)[]): number | undefined {
  const [first] = durations;
  return durations.every((duration) => duration === first) ? first : undefined;
}

/**
 * A reel of the sheet or sequence layout. It states a rate once, in place of equal durations on every frame. `fps` is
 * the user's, for frames with no timing.
 */
export function imageReel(fields: Omit<Reel, "format" | "version">, fps: number | undefined): Reel {
  const reel: Reel = { format: "scrollreel", version: 1, generator, ...fields };
  const shared = commonDuration(reel.frames.map(({ duration }) => duration)) ?? (fps && 1000 / fps);
  if (!shared) return reel;
  const frames = reel.frames.map((frame) => (frame.duration === shared ? { ...frame, duration: undefined } : frame));
  return { ...reel, frames, fps: tidy(1000 / shared) };
}

type VideoFields = Omit<VideoReel, "format" | "version" | "layout" | "frameCount"> & { durations: number[] };

/** A reel of the video layout. It lists durations only if they differ from the video's rate. */
export function videoReel({ fps, durations, ...fields }: VideoFields): VideoReel {
  const isSteady = durations.every((duration) => Math.abs(duration - 1000 / fps) < 1e-6);
  return {
    format: "scrollreel",
    version: 2,
    generator,
    layout: "video",
    frameCount: durations.length,
    fps: tidy(fps),
    ...fields,
    durations: isSteady ? undefined : durations.map(tidy),
  };
}

/** The long lists, which go last and in this order. */
const listFields = ["videos", "sheets", "clips", "frames"];

function valueText(value: unknown): string {
  if (!Array.isArray(value) || typeof value[0] !== "object") return JSON.stringify(value);
  return `[\n${value.map((row) => `    ${JSON.stringify(row)}`).join(",\n")}\n  ]`;
}

/** JSON with one file, clip or frame a line, so that it is small and still makes a readable diff. */
export function reelText(reel: Reel | VideoReel): string {
  const lines = Object.entries(reel)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => listFields.indexOf(a) - listFields.indexOf(b))
    .map(([key, value]) => `  "${key}": ${valueText(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}
