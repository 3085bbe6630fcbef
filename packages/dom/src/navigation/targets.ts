// One watch for each window, on where keyboard focus and the URL's hash point. What shows a target loads on demand.
import type { Source } from "@scrollreel/core";
import { memo } from "@scrollreel/core/internal";
import { windowOf } from "../platform/ancestors.js";
import { combine, type Cleanup } from "../platform/cleanup.js";
import { scheduleRead, unschedule } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import { onDemand } from "../platform/on-demand.js";
import { createValue } from "../platform/value.js";
import { positionOf, sceneAround } from "../scroll/tracker.js";
import { CAPTURE, onReaderInput } from "./move.js";

/**
 * Runs when the page is still, and may return a step to run when it is still again.
 * `overruled` means that a smooth-scroll library was running meanwhile, and may have undone the browser's scroll.
 */
export type RevealStep = (overruled: boolean) => RevealStep | undefined;

type RevealModule = typeof import("../on-demand/reveal.js");

const revealModule = /* #__PURE__ */ onDemand(() => import("../on-demand/reveal.js"));

/** Any other key may be typed into the target. */
const SCROLL_KEYS: readonly unknown[] = [
  "Home",
  "End",
  "PageUp",
  "PageDown",
  "ArrowUp",
  "ArrowDown",
  "ArrowLeft",
  "ArrowRight",
  " ",
];

const [isRevealing, setRevealing] = /* #__PURE__ */ createValue(false);
let pending: { unlisten: Cleanup; stopWaiting?: Cleanup } | undefined;

/** Whether the page is on its way to a target. */
export const revealing: Source<boolean> = isRevealing;

export function cancelReveal(): void {
  combine(pending?.unlisten, pending?.stopWaiting)();
  pending = undefined;
  setRevealing(false);
}

/** The reader's own scrolling outranks any target. */
function yieldToReader(event: Event): void {
  if (event.type !== "keydown" || SCROLL_KEYS.includes((event as KeyboardEvent).key)) cancelReveal();
}

/** In place of any reveal before. */
function startReveal(view: Window, firstStep: (module: RevealModule) => RevealStep | undefined): void {
  cancelReveal();
  const own: typeof pending = { unlisten: onReaderInput(view, yieldToReader) };
  pending = own;
  setRevealing(true);
  revealModule.use((module) => {
    if (pending !== own) return;
    const step = module && firstStep(module);
    if (step) own.stopWaiting = module.whenStill(step, cancelReveal);
    else cancelReveal();
  });
}

function followFocus(view: Window): Cleanup {
  /** What has happened in this frame that moves the focus: the Tab key, or the window getting it. */
  let cause: "tab" | "window" | undefined;
  let lastFocused: EventTarget | undefined;

  function forgetCause(): void {
    cause = undefined;
  }

  function noteCause(next: typeof cause): void {
    cause ??= next;
    scheduleRead(forgetCause);
  }

  function onFocus(event: Event): void {
    const target = event.composedPath()[0] as Element;
    // The reader may tab in from the address bar or from a frame, and then the page hears no key.
    const tabbed = cause === "tab" || (cause === "window" && target !== lastFocused);
    lastFocused = target;
    const layout = target.matches?.(":focus-visible") ? sceneAround(target)?.layout : undefined;
    if (!layout) return;
    if (tabbed) return startReveal(view, ({ revealTabbed }) => revealTabbed(target));
    // A link moves the focus to its target, and that reveal is not to be replaced.
    if (pending && target === hashTarget(view.document)) return;
    // Some browsers have scrolled already, and the tracker has not heard of it yet.
    const before = positionOf(layout);
    startReveal(view, ({ revealFocused }) => revealFocused(target, layout, before));
  }

  return combine(
    listen<KeyboardEvent>(view, "keydown", ({ key }) => key === "Tab" && noteCause("tab"), CAPTURE),
    listen(view, "focus", () => noteCause("window")),
    listen(view, "pointerdown", forgetCause, CAPTURE),
    listen(view, "focusin", onFocus),
    () => unschedule(forgetCause),
  );
}

function hashTarget(page: Document): Element | null {
  const id = page.location.hash.slice(1);
  if (!id) return null;
  // Unlike decodeURIComponent, this never throws.
  const decoded = new URLSearchParams(`=${id}`).get("") ?? id;
  return page.getElementById(id) ?? page.getElementById(decoded);
}

/** Targets that have been shown. Attaching their scene again must not pull the reader back. */
const shown = /* #__PURE__ */ new WeakSet<Element>();

function followLinks(view: Window): Cleanup {
  const page = view.document;

  function revealHash(url: string): void {
    function findTarget(): Element | null {
      const target = url === page.URL ? hashTarget(page) : null;
      if (target) shown.add(target);
      return target;
    }
    startReveal(view, ({ revealLinked }) => revealLinked(findTarget));
  }

  // No hashchange is fired by a router's link, nor by a link to the hash that is already set.
  function onClick(event: Event): void {
    const link = (event.composedPath() as HTMLAnchorElement[]).find(({ hash }) => hash);
    if (link?.origin === page.location.origin) revealHash(link.href);
  }

  return combine(
    listen(view, "click", onClick),
    listen(view, "hashchange", () => revealHash(page.URL)),
  );
}

const watches = /* #__PURE__ */ new Map<Window, { scenes: number; stop: Cleanup }>();

/** Follows targets in a scene's window, until the last of its scenes has called the returned function. */
export function followTargets(scene: Element): Cleanup {
  const view = windowOf(scene);
  const watch = memo(watches, view, () => ({
    scenes: 0,
    stop: combine(followFocus(view), followLinks(view), cancelReveal),
  }));
  watch.scenes++;
  const target = hashTarget(view.document);
  if (target && scene.contains(target) && !shown.has(target)) {
    // Asked now, since WebKit also goes to a target that a script renders while the page loads.
    const firstBox = target.matches(":target") ? target.getBoundingClientRect() : undefined;
    startReveal(view, ({ revealOpened }) => revealOpened(target, firstBox, view, () => shown.add(target)));
  }
  return () => {
    watch.scenes--;
    if (watch.scenes > 0) return;
    watches.delete(view);
    watch.stop();
  };
}
