import { fail, reportOnce } from "@scrollreel/core/internal";

/** A server refuses to render a mistake, so that a build shows it. In a browser, that would unmount the whole app. */
export function reportMisuse(message: string): undefined {
  if (typeof document === "undefined") fail(message);
  if (process.env.NODE_ENV !== "production") reportOnce(message);
  return undefined;
}
