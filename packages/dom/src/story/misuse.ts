// Development warnings about options and layouts that would otherwise do nothing, in silence.
import { warnOnce } from "@scrollreel/core/internal";
import type { Layout } from "../scroll/layout.js";
import type { ScrollOptions } from "../scroll/options.js";
import type { StoryOptions } from "./story.js";

export function warnOfOptions(options: ScrollOptions & StoryOptions): void {
  const choices = { axis: ["y", "x"], driver: ["auto", "script", "native"], snap: ["none", "proximity", "mandatory"] };
  for (const [name, allowed] of Object.entries(choices)) {
    const value = options[name as keyof typeof choices];
    if (value != null && !allowed.includes(value))
      warnOnce(`${name} is ${JSON.stringify(value)}. Use one of "${allowed.join('", "')}".`);
  }
  const smooth = options.smooth ?? 0;
  if (!Number.isFinite(smooth) || smooth < 0) warnOnce(`smooth is ${smooth}. Use milliseconds, 0 or more.`);
}

export function warnOfNoWidth(page: HTMLElement, { frame: story }: Layout): void {
  if (page.offsetWidth) return;
  warnOnce("a story has no width, because an ancestor shrinks to fit. Give that ancestor width: 100%.", story);
}

export function warnOfNoHold(track: Element, { marks }: Layout): void {
  if (marks.inEnd === marks.outStart)
    warnOnce("a ScrollTrack cannot move, because its page has no hold. Add hold={2}.", track);
}
