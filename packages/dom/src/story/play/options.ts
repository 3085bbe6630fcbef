import { reportOnce } from "@scrollreel/core/internal";
import type { Offset } from "../../scroll/options.js";

export interface PlayOptions {
  /** Milliseconds that the entrance takes. Default: 600. */
  duration?: number;
  /** Milliseconds between coming into view and setting off. Default: 0. */
  delay?: number;
  /** With `false` it plays again each time that it comes back into view. Default: true. */
  once?: boolean;
  /** The line that the element's top must pass, measured from the viewport's top. Default: "100%". */
  start?: Offset;
}

const NAMES: readonly string[] = ["duration", "delay", "once", "start"];

const isTime = (value: unknown): value is number => typeof value === "number" && value >= 0 && value < Infinity;

function mistakeIn(play: PlayOptions): string | undefined {
  if (typeof play !== "object") return `play is ${JSON.stringify(play)}. Write play, or play={{ duration: 600 }}.`;
  const stray = Object.keys(play).find((name) => !NAMES.includes(name));
  if (stray) return `play has no option "${stray}". Use ${NAMES.join(", ")}. An easing belongs to the animation.`;
  const { duration = 0, delay = 0, once = true } = play;
  if (!isTime(duration)) return `play's duration is ${duration}. Use a number of milliseconds, 0 or more.`;
  if (!isTime(delay)) return `play's delay is ${delay}. Use a number of milliseconds, 0 or more.`;
  return typeof once === "boolean" ? undefined : `play's once is ${once}. Use true or false.`;
}

/** A `play` prop with every option. A wrong one is reported, and its default serves. */
export function readPlay(play: true | PlayOptions): Required<PlayOptions> {
  const options = play === true ? {} : play;
  if (process.env.NODE_ENV !== "production") {
    const mistake = mistakeIn(options);
    if (mistake) reportOnce(mistake);
  }
  const { duration, delay, once, start = "100%" } = options;
  return { duration: isTime(duration) ? duration : 600, delay: isTime(delay) ? delay : 0, once: once !== false, start };
}
