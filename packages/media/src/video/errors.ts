// What a developer is told about a video file.
import { warnOnce } from "@scrollreel/core/internal";

/** With more frames than this from one key frame to the next, going back or jumping makes the reader wait. */
const SMOOTH_RUN = 32;

const addressOf = (url: string): string => url.slice(0, 200);

/** The command that turns a file into one that every browser scrubs smoothly. */
export function packCommand(url: string): string {
  const name = /\/([\w-]+\.\w+)(?:[?#]|$)/.exec(url)?.[1] ?? "VIDEO";
  return `npx scrollreel-pack ${name} --layout video --out FOLDER`;
}

export function unreadable(url: string, reason: string, cause?: unknown): Error {
  return new Error(`scrollreel: cannot read ${addressOf(url)}: ${reason}`, { cause });
}

export const cutOff = (url: string): Error => unreadable(url, "the file is cut off. Export or upload it again.");

export function notLoaded(url: string, cause: unknown): Error {
  const advice = "Check the address and, on another origin, its CORS headers.";
  return new Error(`scrollreel: could not load ${addressOf(url)} (${cause}). ${advice}`);
}

export function brokenOff(url: string): Error {
  const advice = "Check the connection, and that the server has the whole file.";
  return new Error(`scrollreel: the download of ${addressOf(url)} was cut off. ${advice}`);
}

export function undecodable(url: string, codec: string, cause: unknown): Error {
  const reason = `it is damaged, or this browser lacks its codec (${codec})`;
  return new Error(`scrollreel: could not decode ${addressOf(url)}: ${reason}. Convert it: ${packCommand(url)}`, {
    cause,
  });
}

export function noMediabunny(cause: unknown): Error {
  const advice = "If it is not installed, run: npm install mediabunny";
  return new Error(`scrollreel: could not load mediabunny, which reads video files (${cause}). ${advice}`, { cause });
}

/** For development only. `frames` is how many must be decoded to reach one. */
export function warnOfLongRun(url: string, frames: number): void {
  if (frames <= SMOOTH_RUN) return;
  warnOnce(
    `the key frames of ${addressOf(url)} are more than ${SMOOTH_RUN} frames apart, too far for smooth scrubbing. ` +
      `Run "${packCommand(url)}", and use the reel.json that it writes.`,
  );
}
