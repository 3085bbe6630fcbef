// Development warnings about options and layouts that would otherwise do nothing, in silence.
import { reportOnce, warnOnce } from "@scrollreel/core/internal";
import { label } from "../drivers/pins.js";
import { inclusiveAncestors } from "../platform/ancestors.js";
import { overflowOf } from "../scroll/find-scroller.js";
import type { Layout } from "../scroll/layout.js";
import type { ScrollOptions } from "../scroll/options.js";
import { measurePass } from "../scroll/pass.js";

const choices = {
  axis: ["y", "x"],
  driver: ["auto", "script", "native"],
  snap: ["none", "proximity", "mandatory"],
};

export function warnOfOptions(options: ScrollOptions & { snap?: string }): void {
  for (const [name, allowed] of Object.entries(choices)) {
    const value = options[name as keyof typeof choices];
    if (value != null && !allowed.includes(value))
      warnOnce(`${name} is ${JSON.stringify(value)}. Use one of "${allowed.join('", "')}".`);
  }
  const { scrollParent } = options;
  if (scrollParent && typeof scrollParent !== "object")
    reportOnce(`scrollParent is ${JSON.stringify(scrollParent)}. Pass an element, or a ref to one.`);
  const smooth = options.smooth ?? 0;
  if (!Number.isFinite(smooth) || smooth < 0) warnOnce(`smooth is ${smooth}. Use milliseconds, 0 or more.`);
}

export function reportWrongStops(stops: unknown): void {
  if (stops == null) return;
  if (typeof stops !== "object" || Array.isArray(stops))
    return reportOnce(`stops is ${JSON.stringify(stops)}. Give each a name, as in { specs: 0.25 }.`);
  for (const [name, share] of Object.entries(stops)) {
    const isShare = typeof share === "number" && share >= 0 && share <= 1;
    if (!isShare) reportOnce(`the stop "${name}" is ${share}. Use a share of the hold, from 0 to 1.`);
  }
}

export function warnOfNoWidth(page: HTMLElement, { frame: story }: Layout): void {
  if (page.offsetWidth > 0) return;
  warnOnce("a story has no width, because an ancestor shrinks to fit. Give that ancestor width: 100%.", story);
}

export function warnOfCollapsedPage(page: HTMLElement): void {
  if (page.offsetHeight > 0 || !page.hasAttribute("data-scrollreel-distant")) return;
  warnOnce("skipDistantPages collapses a page that takes its height from its content. Give that page grow.", page);
}

const hasHold = ({ marks }: Layout): boolean => marks.outStart > marks.inEnd;

export function warnOfNoHold(track: Element, layout: Layout): void {
  if (!hasHold(layout)) warnOnce("a ScrollTrack cannot move, because its page has no hold. Add hold={2}.", track);
}

export function reportStopsWithoutHold(page: Element, layout: Layout): void {
  if (!hasHold(layout)) reportOnce("a page has stops, but no hold for them to be in. Add hold={2}.", page);
}

const SCROLL_CONTAINER = /* #__PURE__ */ new Set(["hidden", "auto", "scroll"]);

function capturesSticky(element: Element): boolean {
  return SCROLL_CONTAINER.has(overflowOf(element).y);
}

export function warnOfHoldTrap(element: Element, { scroller }: Layout): void {
  const ancestors = inclusiveAncestors(element).slice(1);
  const trap = measurePass([], () => ancestors.slice(0, ancestors.indexOf(scroller)).find(capturesSticky));
  if (!trap) return;
  const cause = `its ancestor ${label(trap)} has overflow "${getComputedStyle(trap).overflow}" and does not scroll`;
  warnOnce(`content cannot stay pinned, because ${cause}. Use overflow: clip there.`, trap);
}
