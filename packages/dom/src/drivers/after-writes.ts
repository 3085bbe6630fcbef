// Work that needs the new computed styles. It waits until the running task has written all of its styles, so that the
// browser computes them once, as it would have done before painting anyway.
import { memo } from "@scrollreel/core/internal";
import { supportsWebAnimations } from "../platform/supports.js";
import { longhandsOf } from "./css.js";

const written = /* #__PURE__ */ new Map<Element, Set<string>>();
const reads: (() => void)[] = [];

function startedByWrite(animation: Animation): boolean {
  const { transitionProperty } = animation as Partial<CSSTransition>;
  const target = transitionProperty && (animation.effect as KeyframeEffect).target;
  const properties = target && written.get(target);
  if (!properties) return false;
  return [...properties].some((property) => longhandsOf(property).includes(transitionProperty));
}

function cancelTransitions(): void {
  const roots = new Set<Partial<DocumentOrShadowRoot>>();
  for (const element of written.keys()) roots.add(element.getRootNode() as Node & Partial<DocumentOrShadowRoot>);
  for (const root of roots) {
    // The root of an element that has left its page has no animations.
    for (const animation of root.getAnimations?.() ?? []) if (startedByWrite(animation)) animation.cancel();
  }
  written.clear();
}

function flush(): void {
  cancelTransitions();
  for (const read of reads.splice(0)) read();
}

function requestFlush(): void {
  if (written.size === 0 && reads.length === 0) queueMicrotask(flush);
}

/** Keeps an author's `transition` from easing a change that we have just made. Their own changes still ease. */
export function skipTransition(element: Element, property: string): void {
  if (!supportsWebAnimations(element)) return;
  requestFlush();
  memo(written, element, () => new Set<string>()).add(property);
}

export function afterWrites(read: () => void): void {
  requestFlush();
  reads.push(read);
}
