// Animations are mostly built while React renders, where an error would unmount the whole app. So a mistake travels
// as data, through any batch and from a server to its client, and is reported where the animation is used.
import { fail } from "../errors.js";
import type { Animation } from "./model.js";

const PREFIX = "scrollreel: ";

/** Stands for every message in a production build. */
const UNNAMED = "an animation is wrong. A development build names the mistake.";

/** Refuses an animation. Write `process.env.NODE_ENV !== "production" && message`, so that production drops the text. */
export function refuse(message: string | false): never {
  fail(message || UNNAMED);
}

/** The mistake behind whatever was thrown, without the prefix that reporting it adds again. */
export function describeError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if (message.startsWith(PREFIX)) return message.slice(PREFIX.length);
  if (process.env.NODE_ENV === "production") return UNNAMED;
  return `an animation or its progress cannot be read (${message.split("\n")[0]}). Pass one such as Fade().`;
}

/** The animation that `build` returns, or one that holds its mistake. */
export function buildSafely(build: () => Animation): Animation {
  try {
    return build();
  } catch (error) {
    return { mistake: describeError(error) } as Animation;
  }
}

/** Throws the mistake that an animation holds, if any. */
export function throwHeldMistake(animation: object): void {
  if ("mistake" in animation) fail(String(animation.mistake));
}
