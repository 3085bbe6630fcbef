import { warnOnce } from "@scrollreel/core/internal";

/** A `duration` prop as the length of a beat. A broken one waits, so that no content is skipped. */
export function toBeat(duration: unknown): number {
  if (typeof duration === "number" && duration >= 0) return duration;
  if (process.env.NODE_ENV !== "production" && duration !== undefined && duration !== null) {
    const shown = typeof duration === "string" ? `"${duration}"` : String(duration);
    warnOnce(`duration is ${shown}, so the deck waits there. Pass milliseconds as a number, 0 or more.`);
  }
  return Infinity;
}
