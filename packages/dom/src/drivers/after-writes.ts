// Work that needs the new computed styles. It waits until the running task has written all of its styles, so that the
// browser computes them once, as it would have done before painting anyway.
import { longhandsOf } from "./css.js";

const writes: { element: Element; property: string }[] = [];
const reads: (() => void)[] = [];

function startedByWrite(animation: Animation): boolean {
  const { transitionProperty } = animation as Partial<CSSTransition>;
  if (!transitionProperty) return false;
  const { target } = animation.effect as KeyframeEffect;
  return writes.some(
    ({ element, property }) => element === target && longhandsOf(property).includes(transitionProperty),
  );
}

function cancelTransitions(): void {
  const roots = new Set<Node & Partial<DocumentOrShadowRoot>>();
  for (const { element } of writes) roots.add(element.getRootNode());
  for (const root of roots) {
    // The root of an element that has left its page has no animations, nor has an imitation of a browser.
    for (const animation of root.getAnimations?.() ?? []) if (startedByWrite(animation)) animation.cancel();
  }
  writes.length = 0;
}

function flush(): void {
  cancelTransitions();
  for (const read of reads.splice(0)) read();
}

function requestFlush(): void {
  if (writes.length === 0 && reads.length === 0) queueMicrotask(flush);
}

/** Keeps an author's `transition` from easing a change that we have just made. Their own changes still ease. */
export function skipTransition(element: Element, property: string): void {
  requestFlush();
  writes.push({ element, property });
}

export function afterWrites(read: () => void): void {
  requestFlush();
  reads.push(read);
}
