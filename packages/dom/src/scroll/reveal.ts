// A browser scrolls to where an element is laid out. An animated one may be transparent there, or pinned elsewhere.
import { clamp } from "#core/clamp.js";
import { opacityAt } from "../drivers/binding.js";
import { scheduleRead, unschedule } from "../frame-loop.js";
import { listen } from "../listen.js";
import { lineage } from "./ancestors.js";
import { readPosition, scrollTo } from "./layout.js";
import { tracked } from "./tracker.js";
import { viewAt } from "./view.js";

/** Places tried along a scene. */
const TRIES = 40;
const OPAQUE = 0.99;

/** For an element that carries its content past during the hold: how far along the hold a target is in the middle. */
export const carriers: WeakMap<Element, (target: Element) => number> = /* #__PURE__ */ new WeakMap();

/** Scrolls to the nearest place where an animated target's scene has come in and the target is most opaque. */
function reveal(target: Element | null | undefined, always?: boolean): void {
  const line = lineage(target);
  const depth = line.findIndex((element) => tracked.has(element as HTMLElement));
  const layout = tracked.get(line[depth] as HTMLElement)?.layout;
  const animated = line.slice(0, depth).flatMap((element) => opacityAt.get(element) ?? []);
  if (!layout || !animated.length) return;
  const opacity = (at: number): number => animated.reduce((all, own) => all * own(viewAt(layout, at)), 1);
  const carrier = line.map((element) => carriers.get(element)).find(Boolean);
  const now = readPosition(layout);
  if (!always && !carrier && !viewAt(layout, now).side && opacity(now) > OPAQUE) return;
  target!.scrollIntoView({ block: always ? "start" : "nearest", behavior: "instant" });
  const [, from, to, end] = layout.marks;
  const nearest = clamp(carrier ? from + (to - from) * carrier(target!) : readPosition(layout), from, to);
  // Some things show only as their scene leaves, so the exit is tried too.
  const places = Array.from({ length: TRIES + 1 }, (_, index) => index / TRIES)
    .flatMap((share) => [from + (to - from) * share, to + (end - to) * share * 0.9])
    .sort((a, b) => Math.abs(a - nearest) - Math.abs(b - nearest));
  scrollTo(
    layout,
    places.reduce((best, place) => (opacity(place) > opacity(best) + 1 - OPAQUE ? place : best), nearest),
  );
}

const watches = /* #__PURE__ */ new Map<Document, { scenes: number; check(): void; stop(): void }>();

function watch(page: Document): { scenes: number; check(): void; stop(): void } {
  const view = page.defaultView!;
  const { location } = view;
  // After a reload or Back the browser restores the reader's place, which outranks the hash.
  const arrival = view.performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming | undefined;
  let handled = view.scrollY && arrival?.type !== "navigate" ? location.hash : "";
  let focused: Element | undefined;

  function run(): void {
    if (focused?.matches(":focus-visible")) reveal(focused);
    focused = undefined;
    if (handled === location.hash) return;
    const id = location.hash.slice(1);
    // Unlike decodeURIComponent, this never throws.
    const target = page.getElementById(id) ?? page.getElementById(new URLSearchParams(`=${id}`).get("")!);
    if (target || !id) handled = location.hash;
    reveal(target, true);
  }
  // The second frame has the browser's own scroll behind it, and new pages fitted to their scroller.
  const wait = (): void => scheduleRead(run);
  const check = (): void => scheduleRead(wait);

  const unlisten = listen(view, "focusin hashchange click", (event) => {
    const target = event.composedPath()[0] as Element;
    if (event.type === "focusin") focused = target;
    else if (event.type === "click") {
      // A link to the hash that is already set fires no hashchange.
      if (!lineage(target).some((link) => (link as HTMLAnchorElement).hash)) return;
      if (lineage(target).some((link) => (link as HTMLAnchorElement).href === location.href)) handled = "";
    }
    check();
  });
  const stop = (): void => {
    unlisten();
    [wait, run].forEach(unschedule);
    watches.delete(page);
  };
  return { scenes: 0, check, stop };
}

/** Brings keyboard focus and the URL's hash into sight in an element's document, while any scene there asks for it. */
export function revealTargets({ ownerDocument }: Element): () => void {
  const shared = watches.get(ownerDocument) ?? watch(ownerDocument);
  watches.set(ownerDocument, shared);
  shared.scenes++;
  shared.check();
  return () => void (--shared.scenes || shared.stop());
}
