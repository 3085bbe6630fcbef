// One observer for all the entrances of a document, so that a thousand of them run no script while they wait.
import { memo } from "@scrollreel/core/internal";
import { createIntersectionObserver, type ElementObserver } from "../../platform/observers.js";

/** `box` is where the element is, transforms included. */
export type IntersectionListener = (inView: boolean, box: DOMRectReadOnly) => void;

interface Watch {
  observer: ElementObserver;
  listeners: Map<Element, IntersectionListener>;
}

/** An element that only touches the viewport's edge counts as intersecting. This tells when any of it shows. */
const SLIVER = 1e-5;

const watches = /* #__PURE__ */ new WeakMap<Document, Watch>();

function isInView({ isIntersecting, intersectionRatio }: IntersectionObserverEntry): boolean {
  return isIntersecting && intersectionRatio >= SLIVER;
}

function createWatch(page: Document): Watch {
  const listeners = new Map<Element, IntersectionListener>();
  function report(entries: IntersectionObserverEntry[]): void {
    for (const entry of entries) listeners.get(entry.target)?.(isInView(entry), entry.boundingClientRect);
  }
  return { listeners, observer: createIntersectionObserver(page, report, { threshold: [0, SLIVER] }) };
}

/** Reports at first and after each change, until the returned function is called. */
export function watchIntersection(element: Element, listener: IntersectionListener): () => void {
  const { observer, listeners } = memo(watches, element.ownerDocument, () => createWatch(element.ownerDocument));
  listeners.set(element, listener);
  observer.observe(element);
  return () => {
    listeners.delete(element);
    if (listeners.size > 0) observer.unobserve(element);
    else observer.disconnect();
  };
}
