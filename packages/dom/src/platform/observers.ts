// Observers from an element's own window. Where the browser has none, as in jsdom, they never report.
import { memo } from "@scrollreel/core/internal";
import type { Cleanup } from "./cleanup.js";
import { supportsIntersectionObserver, supportsResizeObserver } from "./supports.js";

export interface ElementObserver<Options = never> {
  observe(element: Element, options?: Options): void;
  unobserve(element: Element): void;
  disconnect(): void;
}

const idle: ElementObserver<unknown> = { observe() {}, unobserve() {}, disconnect() {} };

/** One observer for many elements of a document. */
export function createResizeObserver(
  page: Document,
  listener: (entries: ResizeObserverEntry[]) => void,
): ElementObserver<ResizeObserverOptions> {
  const view = page.defaultView;
  return view && supportsResizeObserver(view) ? new view.ResizeObserver(listener) : idle;
}

/** One observer for many elements of a document. */
export function createIntersectionObserver(
  page: Document,
  listener: (entries: IntersectionObserverEntry[]) => void,
  options?: IntersectionObserverInit,
): ElementObserver {
  const view = page.defaultView;
  return view && supportsIntersectionObserver(view) ? new view.IntersectionObserver(listener, options) : idle;
}

function newestOnly<Entry>(listener: (entry: Entry) => void): (entries: Entry[]) => void {
  return (entries) => {
    const newest = entries.at(-1);
    if (newest) listener(newest);
  };
}

/** Reports one element's size, at first and after each change. Returns its cleanup. */
export function observeSize(
  element: Element,
  listener: (entry: ResizeObserverEntry) => void,
  options?: ResizeObserverOptions,
): () => void {
  const observer = createResizeObserver(element.ownerDocument, newestOnly(listener));
  observer.observe(element, options);
  return () => observer.disconnect();
}

/** Reports whether one element is in view, at first and after each change. Returns its cleanup. */
export function observeIntersection(
  element: Element,
  listener: (entry: IntersectionObserverEntry) => void,
  options?: IntersectionObserverInit,
): () => void {
  const observer = createIntersectionObserver(element.ownerDocument, newestOnly(listener), options);
  observer.observe(element);
  return () => observer.disconnect();
}

export type IntersectionListener = (entry: IntersectionObserverEntry) => void;

/** Like `observeIntersection`, but with one observer for all the elements of a document, and one listener for each. */
export function sharedIntersections(
  optionsFor: (page: Document) => IntersectionObserverInit,
): (element: Element, listener: IntersectionListener) => Cleanup {
  const watches = new WeakMap<Document, { observer: ElementObserver; listeners: Map<Element, IntersectionListener> }>();
  return (element, listener) => {
    const page = element.ownerDocument;
    const { observer, listeners } = memo(watches, page, () => ({
      observer: createIntersectionObserver(page, report, optionsFor(page)),
      listeners: new Map(),
    }));

    function report(entries: IntersectionObserverEntry[]): void {
      for (const entry of entries) listeners.get(entry.target)?.(entry);
    }

    listeners.set(element, listener);
    observer.observe(element);
    return () => {
      if (listeners.get(element) !== listener) return;
      listeners.delete(element);
      if (listeners.size > 0) observer.unobserve(element);
      else observer.disconnect();
    };
  };
}
