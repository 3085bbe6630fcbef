import { reportOnce } from "@scrollreel/core/internal";
import { isOffset, type Offset } from "../scroll/options.js";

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

export type PlaySettings = Required<Omit<PlayOptions, "start">> & Pick<PlayOptions, "start">;

const NAMES: readonly string[] = ["duration", "delay", "once", "start"];
/** A time below this is shorter than a frame, so it was meant as seconds. */
const SHORTEST_MS = 10;

const isTime = (value: unknown): value is number => typeof value === "number" && value >= 0 && value < Infinity;

/** A fraction of a pixel was meant as a share of the screen. */
const isLine = (value: unknown): value is Offset => isOffset(value) && !(Number(value) > 0 && Number(value) < 1);

function mistakeInTime(name: string, value: unknown = 0): string | undefined {
  if (!isTime(value)) return `play's ${name} is ${value}. Use a number of milliseconds, 0 or more.`;
  const inSeconds = value > 0 && value < SHORTEST_MS;
  return inSeconds ? `play's ${name} is ${value} milliseconds. For seconds, write ${value * 1000}.` : undefined;
}

function mistakeIn(play: PlayOptions): string | undefined {
  if (typeof play !== "object") return `play is ${JSON.stringify(play)}. Write play, or play={{ duration: 600 }}.`;
  const stray = Object.keys(play).find((name) => !NAMES.includes(name));
  if (stray) return `play has no option "${stray}". Use ${NAMES.join(", ")}. An easing belongs to the animation.`;
  const { duration, delay, once = true, start = 0 } = play;
  if (typeof once !== "boolean") return `play's once is ${once}. Use true or false.`;
  if (!isLine(start)) return `play's start is ${start}. Use a distance from the viewport's top, such as "80%".`;
  return mistakeInTime("duration", duration) ?? mistakeInTime("delay", delay);
}

/** A `play` prop with its defaults. A wrong option is reported, and its default serves. */
export function readPlay(play: true | PlayOptions): PlaySettings {
  const options = play === true ? {} : play;
  if (process.env.NODE_ENV !== "production") {
    const mistake = mistakeIn(options);
    if (mistake) reportOnce(mistake);
  }
  const { duration, delay, once, start } = options;
  return {
    duration: isTime(duration) ? duration : 600,
    delay: isTime(delay) ? delay : 0,
    once: once !== false,
    start: isLine(start) ? start : undefined,
  };
}
