import { listen } from "../platform/listen.js";
import { reveal } from "./reveal.js";
import { seek } from "./seek.js";

/** Targets that were shown as their scene mounted. Attaching that scene again must not pull the reader back. */
const shownOnLoad = /* #__PURE__ */ new WeakSet<Element>();

function hashTarget(page: Document): Element | null {
  const id = page.location.hash.slice(1);
  if (!id) return null;
  // Unlike decodeURIComponent, this never throws.
  const decoded = new URLSearchParams(`=${id}`).get("") ?? id;
  return page.getElementById(id) ?? page.getElementById(decoded);
}

/** After a reload or Back the browser restores the reader's place, which outranks the hash. */
function wasRestored({ performance, scrollY, document }: Window): boolean {
  const [arrival] = (performance.getEntriesByName?.(document.URL) ?? []) as PerformanceNavigationTiming[];
  return scrollY !== 0 && (arrival?.type === "reload" || arrival?.type === "back_forward");
}

/** Shows the target of the URL's hash, if it is within a scene that has just mounted. */
export function revealHashIn(scene: Element, view: Window): void {
  const target = hashTarget(view.document);
  if (!target || !scene.contains(target) || shownOnLoad.has(target)) return;
  seek((overruled) => {
    shownOnLoad.add(target);
    return wasRestored(view) ? undefined : reveal(target, "load", overruled);
  });
}

/** Brings the target of each link within the page into sight. Returns its cleanup. */
export function followLinks(view: Window): () => void {
  const page = view.document;

  function seekHash(url: string): void {
    seek((overruled) => {
      const target = url === page.URL ? hashTarget(page) : null;
      return target ? reveal(target, "link", overruled) : undefined;
    });
  }

  // No hashchange is fired by a router's link, nor by a link to the hash that is already set.
  function onClick(event: Event): void {
    const link = (event.composedPath() as HTMLAnchorElement[]).find(({ hash }) => hash);
    if (link) seekHash(link.href);
  }

  const stops = [listen(view, "click", onClick), listen(view, "hashchange", () => seekHash(page.URL))];
  return () => {
    for (const stop of stops) stop();
  };
}
