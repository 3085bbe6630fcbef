// Notices where keyboard focus and the URL's hash point, so that those can be brought into sight.
import { scheduleRead, unschedule } from "../frame-loop.js";
import { listen } from "../listen.js";
import { lineage } from "./ancestors.js";
import { reveal } from "./reveal.js";

interface Watch {
  scenes: number;
  /** Runs a job in place of any that is waiting. */
  later(job: () => void): void;
  stop(): void;
}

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
  const run = (): void => waiting();
  // The second frame has the browser's own scroll behind it, and new pages fitted to their scroller.
  const wait = (): void => scheduleRead(run);
  function later(job: () => void): void {
    waiting = job;
    scheduleRead(wait);
  }

  const unlisten = listen(page.defaultView!, "focusin hashchange click", (event) => {
    const target = event.composedPath()[0] as Element;
    // No hashchange is fired by a router's link, nor by a link to the hash that is already set.
    const link = (lineage(target) as HTMLAnchorElement[]).find(({ hash }) => hash);
    if (event.type === "focusin") later(() => target.matches(":focus-visible") && reveal(target));
    else if (link || event.type !== "click")
      later(() => (!link || link.href === page.URL) && reveal(hashTarget(page), true));
  });
  return {
    scenes: 0,
    later,
    stop() {
      unlisten();
      [wait, run].forEach(unschedule);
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
      if (!scrollY || !/reload|back/.test(arrival?.type ?? "")) reveal(target, true);
    });
  }
  return () => void (--shared.scenes || shared.stop());
}
