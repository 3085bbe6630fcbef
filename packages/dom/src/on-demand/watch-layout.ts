// No event says that an element has moved. But it moves only when an ancestor, or a sibling of one, changes its size or
// its style, comes or goes. So this watches those boxes, and for each change names the scenes next to it.
// It loads on demand, since the first paint does not need it.
import { memo } from "@scrollreel/core/internal";
import {
  affectsLayout,
  createResizeObserver,
  inclusiveAncestors,
  isHtml,
  parentOf,
  type LayoutWatch,
  type Measurement,
} from "./engine.js";

export interface LayoutListeners {
  /** Called while the browser reports sizes, just before it paints. */
  onResize(): void;
  onMutation(): void;
}

interface ObservedBox {
  outOfFlow: boolean;
  /** As last reported, or else from its offsets, which are rounded. An SVG element has none. */
  size?: ResizeObserverSize & { isRounded?: true };
}

type Direction = "nextElementSibling" | "previousElementSibling";

const ATTRIBUTES = { attributes: true, attributeOldValue: true };

const isElement = (node: Node | null): node is Element => node?.nodeType === 1;
const isStyleSheet = (node: Node | null): boolean => isElement(node) && node.matches("style,link[rel~=stylesheet]");
const isOutOfFlow = ({ position }: CSSStyleDeclaration): boolean => position === "fixed" || position === "absolute";

/** The declarations of a `style` attribute that could move something. */
function layoutDeclarations(text: string | null): string {
  const declarations = (text ?? "").split(";").map((declaration) => declaration.trim());
  return declarations.filter((each) => each && affectsLayout(each.slice(0, each.indexOf(":")))).join(";");
}

function mayAffectLayout({ target, attributeName, oldValue }: MutationRecord): boolean {
  if (!attributeName) return true;
  // The drivers' own marks.
  if (attributeName.startsWith("data-scrollreel-")) return false;
  const value = (target as Element).getAttribute(attributeName);
  // Animations write `style` in every frame.
  return attributeName === "style" ? layoutDeclarations(oldValue) !== layoutDeclarations(value) : oldValue !== value;
}

export function watchLayout(page: Document, { onResize, onMutation }: LayoutListeners): LayoutWatch {
  /** An element can be several scenes. */
  const scenes = new Map<Node, Set<Measurement>>();
  /** Scenes and their ancestors, each with one child that has led to a scene. Those that once did stay in. */
  const branches = new WeakMap<Node, Element | undefined>();
  const boxes = new WeakMap<Node, ObservedBox>();
  const observedParents = new WeakSet<Node>();
  const sizes = createResizeObserver(page, noteSizes);
  const mutations = new (page.defaultView ?? window).MutationObserver(noteMutations);
  /** Scenes and children that are new, or have a new place. */
  const unsynced = new Set<Node>();
  const changed = new Set<Node>();

  function observeAncestors(element: Element): void {
    let child = branches.get(element);
    for (const ancestor of inclusiveAncestors(element)) {
      branches.set(ancestor, child);
      if (ancestor.parentNode) observeChildren(ancestor.parentNode);
      child = ancestor;
    }
  }

  function observeChildren(parent: ParentNode): void {
    if (observedParents.has(parent)) return;
    observedParents.add(parent);
    mutations.observe(parent, { childList: true, ...ATTRIBUTES });
    for (const node of parent.childNodes) observe(node);
  }

  function observe(node: Node): void {
    if (node.nodeType === node.TEXT_NODE) mutations.observe(node, { characterData: true });
    if (!isElement(node) || node === page.head || boxes.has(node)) return;
    const style = getComputedStyle(node);
    const size = isHtml(node)
      ? { inlineSize: node.offsetWidth, blockSize: node.offsetHeight, isRounded: true as const }
      : undefined;
    boxes.set(node, { outOfFlow: isOutOfFlow(style), size });
    sizes.observe(node, { box: "border-box" });
    if (!observedParents.has(node)) mutations.observe(node, ATTRIBUTES);
    // These have no size to observe, but their content has. And the text of a `style` is rules, which can move anything.
    const hasNoSize = isHtml(node) && (style.display === "inline" || style.display === "contents");
    if (!hasNoSize && !isStyleSheet(node)) return;
    observeChildren(node);
    if (node.shadowRoot) observeChildren(node.shadowRoot);
  }

  function forget(element: Element): void {
    sizes.unobserve(element);
    boxes.delete(element);
    // If they come back together, the parent's children are to be observed anew.
    if (element.parentNode) observedParents.delete(element.parentNode);
  }

  /** Whether a box has changed its size by itself. `reported` are all those whose sizes the browser has just reported. */
  function hasResized({ target, borderBoxSize }: ResizeObserverEntry, reported: ReadonlySet<Node | null>): boolean {
    const box = boxes.get(target);
    const [size] = borderBoxSize ?? [];
    if (!box?.size || !size) return true;
    const { inlineSize, blockSize, isRounded } = box.size;
    box.size = { inlineSize: size.inlineSize, blockSize: size.blockSize };
    // The first report mostly repeats the size with which scenes were measured.
    if (isRounded) return Math.abs(size.inlineSize - inlineSize) >= 1 || Math.abs(size.blockSize - blockSize) >= 1;
    // When the window is resized, most boxes only follow their parent's width.
    return size.blockSize !== blockSize || !reported.has(target.parentNode);
  }

  function noteSizes(entries: ResizeObserverEntry[]): void {
    const reported = new Set(entries.map(({ target }) => target));
    for (const entry of entries) {
      const { target } = entry;
      // Its removal has been reported as a mutation.
      if (!target.isConnected && !scenes.has(target)) forget(target);
      else if (hasResized(entry, reported)) changed.add(target);
    }
    if (changed.size > 0) onResize();
  }

  function noteChildren({ target, addedNodes, removedNodes, previousSibling, nextSibling }: MutationRecord): void {
    for (const node of addedNodes) {
      unsynced.add(node);
      changed.add(node);
    }
    for (const node of removedNodes) {
      if (branches.has(node)) unsynced.add(node);
      else if (boxes.get(node)?.outOfFlow) continue;
      // A node that has gone has no neighbours any more, so those that it had stand for it.
      for (const neighbour of [target, previousSibling, nextSibling]) if (neighbour) changed.add(neighbour);
    }
  }

  function noteMutations(records: MutationRecord[]): void {
    for (const record of records) {
      const { type, target, addedNodes, removedNodes } = record;
      if ([target, target.parentNode, ...addedNodes, ...removedNodes].some(isStyleSheet))
        changed.add(page.documentElement);
      else if (page.head?.contains(target)) continue;
      if (type === "childList") noteChildren(record);
      else if (mayAffectLayout(record)) changed.add(target);
    }
    if (changed.size > 0) onMutation();
  }

  /** Whether a box holds no scene, and neither takes up room nor has done so before this change. */
  function movesNothing(node: Node): boolean {
    const box = boxes.get(node);
    if (!box || branches.has(node)) return false;
    // Its removal stands for it.
    if (!node.isConnected) return true;
    const wasOutOfFlow = box.outOfFlow;
    box.outOfFlow = isOutOfFlow(getComputedStyle(node as Element));
    return wasOutOfFlow && box.outOfFlow;
  }

  /** The first scene that is met from an element on, in a direction. The search ends early at any node of `until`. */
  function sceneFrom(start: Element | null, direction: Direction, until?: ReadonlySet<Node>): Element | undefined {
    for (let at = start; at && !until?.has(at); at = at[direction]) {
      const scene = sceneIn(at, direction);
      if (scene) return scene;
    }
    return undefined;
  }

  function sceneIn(element: Element, direction: Direction): Element | undefined {
    if (scenes.has(element)) return element;
    if (!branches.has(element)) return undefined;
    const edge = direction === "nextElementSibling" ? element.firstElementChild : element.lastElementChild;
    // The children of a slot, or of a shadow root's host, are not those of the DOM.
    const known = branches.get(element);
    const hidden = known && known.parentNode !== element && parentOf(known) === element ? known : null;
    return sceneFrom(edge, direction) ?? sceneFrom(hidden, direction);
  }

  /** The first and last scene within a node, and the nearest on either side of it. */
  function scenesAround(node: Node, others: ReadonlySet<Node>): (Element | undefined)[] {
    const parent = node.parentElement;
    // Within an inline element that holds no scene, it is that element which has neighbours.
    if (parent && !branches.has(parent)) return scenesAround(parent, others);
    const directions: Direction[] = ["nextElementSibling", "previousElementSibling"];
    return directions.flatMap((direction) => [
      sceneIn(node as Element, direction),
      // Another change on the way will look further itself.
      sceneFrom((node as Element)[direction], direction, others),
    ]);
  }

  if (page.head) mutations.observe(page.head, { childList: true, characterData: true, subtree: true });
  return {
    add(element, scene) {
      memo(scenes, element, () => new Set<Measurement>()).add(scene);
      branches.set(element, branches.get(element));
      unsynced.add(element);
    },
    remove(element, scene) {
      scenes.get(element)?.delete(scene);
      if (scenes.get(element)?.size === 0) scenes.delete(element);
      if (scenes.size > 0) return true;
      sizes.disconnect();
      mutations.disconnect();
      return false;
    },
    invalidate: (element) => changed.add(element),
    sync() {
      for (const node of unsynced) {
        if (branches.has(node)) observeAncestors(node as Element);
        if (node.parentNode && observedParents.has(node.parentNode)) observe(node);
      }
      unsynced.clear();
    },
    takeChanges() {
      const changes = new Set([...changed].filter((node) => !movesNothing(node)));
      changed.clear();
      if (changes.size === 0) return undefined;
      // A scene that was in no page gets a size when it comes into one, wherever that is.
      for (const node of changes) if (branches.has(node)) unsynced.add(node);
      const elements = [...changes].flatMap((node) => scenesAround(node, changes));
      return elements.flatMap((element) => [...((element && scenes.get(element)) ?? [])]);
    },
  };
}
