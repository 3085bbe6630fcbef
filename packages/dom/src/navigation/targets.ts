// Notices where keyboard focus and the URL's hash point, so that those can be brought into sight.
import { scheduleRead, unschedule } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import { lineage } from "../scroll/ancestors.js";
import { reveal } from "./reveal.js";
import { afterUpdate } from "../scroll/tracker.js";

interface Watch {
  scenes: number;
  /** Runs a job, in place of any that is waiting, once the page is still. The reader's own scrolling cancels it. */
  later(job: () => void): void;
  stop(): void;
}

/** Frames without movement after which the browser's own scroll is over, and new pages fit their scroller. */
const QUIET_FRAMES = 3;

const watches = /* #__PURE__ */ new Map<Document, Watch>();
/** Targets that were in a scene as it mounted. Attaching that scene again must not pull the reader back. */
const greeted = /* #__PURE__ */ new WeakSet<Element>();

function hashTarget(page: Document): Element | null {
  const id = page.location.hash.slice(1);
  // Unlike decodeURIComponent, this never throws.
  return page.getElementById(id) ?? page.getElementById(new URLSearchParams(`=${id}`).get("")!);
}

function watch(page: Document): Watch {
  let waiting: () => void;
  let quietFrames = 0;
  const disturb = (): void => void (quietFrames = 0);

  function cancel(): void {
    afterUpdate.delete(disturb);
    unschedule(wait);
  }

  function wait(): void {
    if (++quietFrames < QUIET_FRAMES) return scheduleRead(wait);
    cancel();
    waiting();
  }

  function later(job: () => void): void {
    waiting = job;
    disturb();
    afterUpdate.add(disturb);
    scheduleRead(wait);
  }

  const unlisten = listen(page.defaultView!, "focusin hashchange click wheel touchmove", (event) => {
    const { type } = event;
    if (/wheel|touch/.test(type)) return cancel();
    const target = event.composedPath()[0] as Element;
    // No hashchange is fired by a router's link, nor by a link to the hash that is already set.
    const link = (lineage(target) as HTMLAnchorElement[]).find(({ hash }) => hash);
    if (type === "focusin") later(() => target.matches(":focus-visible") && reveal(target, "focus"));
    else if (link || type !== "click")
      later(() => (!link || link.href === page.URL) && reveal(hashTarget(page), "link"));
  });
  return {
    scenes: 0,
    later,
    stop() {
      unlisten();
      cancel();
      watches.delete(page);
    },
  };
}

/** Follows targets in a scene's document, until the last of its scenes has called the returned function. */
export function followTargets(element: Element): () => void {
  const page = element.ownerDocument;
  const shared = watches.get(page) ?? watch(page);
  const target = hashTarget(page)!;
  watches.set(page, shared);
  shared.scenes++;
  if (element.contains(target) && !greeted.has(target)) {
    shared.later(() => {
      const { performance, scrollY } = page.defaultView!;
      const [arrival] = performance.getEntriesByName(page.URL) as PerformanceNavigationTiming[];
      greeted.add(target);
      // After a reload or Back the browser restores the reader's place, which outranks the hash.
      if (!scrollY || !/reload|back/.test(arrival?.type ?? "")) reveal(target, "load");
    });
  }
  return () => void (--shared.scenes || shared.stop());
}
