// No event says that an element has moved. But it moves only when an ancestor, or a sibling of one, changes its size or
// its style, comes or goes. So this watches those boxes, and for each change names the scenes next to it.
// It loads on demand, since the first paint does not need it.
import { memo } from "@scrollreel/core/internal";
import {
  affectsLayout,
  createResizeObserver,
  driftSince,
  inclusiveAncestors,
  isHtml,
  leadingInset,
  paintedSpan,
  parentOf,
  positionOf,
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

const DIRECTIONS = ["nextElementSibling", "previousElementSibling"] as const;

interface Search {
  direction: (typeof DIRECTIONS)[number];
  accepts(measurement: Measurement): boolean;
}

const ATTRIBUTES = { attributes: true, attributeOldValue: true };

const isElement = (node: Node | null): node is Element => node?.nodeType === 1;
const isStyleSheet = (node: Node | null): boolean => isElement(node) && node.matches("style,link[rel~=stylesheet]");
const isOutOfFlow = ({ position }: CSSStyleDeclaration): boolean => position === "fixed" || position === "absolute";

/** Whether one child's change can send another to a different row or column, and so further than its neighbours. */
function wrapsChildren(element: Element): boolean {
  const { display, flexWrap, columnCount, columnWidth } = getComputedStyle(element);
  const hasColumns = columnCount !== "auto" || columnWidth !== "auto";
  return hasColumns || display.includes("grid") || flexWrap !== "nowrap";
}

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

/** Less than this leaves a scene that comes into view near enough to be measured. */
const STRAY_PX = 100;

/** Looking for strays reads every scene, so a host that sets a class in each frame pays for it only this often. */
const STRAY_PAUSE_MS = 250;

function hasStrayed(measurement: Measurement): boolean {
  const { scene, layout } = measurement;
  if (!layout) return false;
  const expected = layout.top + leadingInset(layout, layout.inset) - positionOf(layout);
  const { start } = paintedSpan(scene.element.getBoundingClientRect(), layout);
  return Math.abs(start - expected) > driftSince(measurement) + STRAY_PX;
}

export function watchLayout(page: Document, { onResize, onMutation }: LayoutListeners): LayoutWatch {
  /** An element can be several scenes. */
  const scenes = new Map<Node, Set<Measurement>>();
  /** Elements that are or hold a scene, or once did. */
  const branches = new WeakSet<Node>();
  /** For a slot or a shadow root's host, a branch that is laid out within it but is not its child in the DOM. */
  const shadowBranches = new WeakMap<Node, Element>();
  const boxes = new WeakMap<Node, ObservedBox>();
  const observedParents = new WeakSet<Node>();
  const sizes = createResizeObserver(page, noteSizes);
  const mutations = new (page.defaultView ?? window).MutationObserver(noteMutations);
  /** Scenes and children that are new, or have a new place. */
  const unsynced = new Set<Node>();
  const changed = new Set<Node>();
  /** Branches in which any scene may have moved while its neighbours have not, by other rules or by wrapping. */
  const rearranged = new Set<Node>();
  let strayPause: ReturnType<typeof setTimeout> | undefined;

  function observeAncestors(element: Element): void {
    observe(element);
    for (const ancestor of inclusiveAncestors(element)) {
      const parent = parentOf(ancestor);
      branches.add(ancestor);
      if (parent && parent !== ancestor.parentNode) shadowBranches.set(parent, ancestor);
      if (ancestor.parentNode) observeChildren(ancestor.parentNode);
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

  /** Keeps a box's new size, and tells how it differs from the last. */
  function takeSize({ target, borderBoxSize }: ResizeObserverEntry): { hasNewWidth: boolean; hasNewHeight: boolean } {
    const box = boxes.get(target);
    const [size] = borderBoxSize ?? [];
    if (!box?.size || !size) return { hasNewWidth: false, hasNewHeight: true };
    const { inlineSize, blockSize, isRounded } = box.size;
    box.size = { inlineSize: size.inlineSize, blockSize: size.blockSize };
    // The first report mostly repeats the size with which scenes were measured.
    const differs = (now: number, before: number): boolean =>
      isRounded ? Math.abs(now - before) >= 1 : now !== before;
    return { hasNewWidth: differs(size.inlineSize, inlineSize), hasNewHeight: differs(size.blockSize, blockSize) };
  }

  function noteSizes(entries: ResizeObserverEntry[]): void {
    const withNewWidth = new Set<Node>();
    for (const entry of entries) {
      const { target } = entry;
      // Its removal has been reported as a mutation.
      if (!target.isConnected && !scenes.has(target)) {
        forget(target);
        continue;
      }
      const { hasNewWidth, hasNewHeight } = takeSize(entry);
      if (hasNewWidth) withNewWidth.add(target);
      if (hasNewHeight) changed.add(target);
    }
    for (const box of withNewWidth) {
      // When the window is resized, most boxes only follow their parent's width.
      if (box.parentNode && withNewWidth.has(box.parentNode)) continue;
      // Media and container queries depend on widths.
      if (branches.has(box)) noteRestyle(box);
      else changed.add(box);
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

  function noteRestyle(branch: Node): void {
    changed.add(branch);
    rearranged.add(branch);
  }

  function noteMutation(record: MutationRecord): void {
    const { type, target, attributeName, addedNodes, removedNodes } = record;
    const changesRules = [target, target.parentNode, ...addedNodes, ...removedNodes].some(isStyleSheet);
    if (changesRules) noteRestyle(page.documentElement);
    if (page.head?.contains(target) || !mayAffectLayout(record)) return;
    if (type === "childList") noteChildren(record);
    else if (branches.has(target) && attributeName !== "style") noteRestyle(target);
    else changed.add(target);
  }

  function noteMutations(records: MutationRecord[]): void {
    records.forEach(noteMutation);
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

  /** The first scene that a search meets from an element on. It ends early at any node of `until`. */
  function sceneFrom(start: Element | null, search: Search, until?: ReadonlySet<Node>): Measurement[] {
    for (let at = start; at && !until?.has(at); at = at[search.direction]) {
      const found = sceneIn(at, search);
      if (found.length > 0) return found;
    }
    return [];
  }

  function sceneIn(element: Element, search: Search): Measurement[] {
    if (!branches.has(element)) return [];
    const own = [...(scenes.get(element) ?? [])].filter(search.accepts);
    if (own.length > 0) return own;
    const edge = search.direction === "nextElementSibling" ? element.firstElementChild : element.lastElementChild;
    const inner = sceneFrom(edge, search);
    return inner.length > 0 ? inner : sceneFrom(shadowBranches.get(element) ?? null, search);
  }

  /** A scene that is hidden, positioned or in another scroller stays put when the flow around a node moves. */
  function movesWithFlowAround(node: Node): Search["accepts"] {
    const around = new Set(inclusiveAncestors(isElement(node) ? node : (node.parentElement ?? undefined)));
    const isInFlow = (element: Element): boolean => around.has(element) || !boxes.get(element)?.outOfFlow;
    return ({ layout, scene }) =>
      layout !== undefined && around.has(layout.scroller) && inclusiveAncestors(scene.element).every(isInFlow);
  }

  /** The first and last scene within a node and the nearest on either side, of any kind and of those in its flow. */
  function scenesAround(node: Node, others: ReadonlySet<Node>): Measurement[] {
    const parent = node.parentElement;
    // Within an inline element that holds no scene, it is that element which has neighbours.
    if (parent && !branches.has(parent)) return scenesAround(parent, others);
    const kinds = [() => true, movesWithFlowAround(node)];
    const searches = DIRECTIONS.flatMap((direction) => kinds.map((accepts) => ({ direction, accepts })));
    return searches.flatMap((search) => [
      ...sceneIn(node as Element, search),
      // Another change on the way will look further itself.
      ...sceneFrom((node as Element)[search.direction], search, others),
    ]);
  }

  /** The scenes in rearranged branches that are far from where they were measured. One rectangle costs much less than a measurement. */
  function takeStrays(): Measurement[] {
    if (rearranged.size === 0 || strayPause !== undefined) return [];
    strayPause = setTimeout(endStrayPause, STRAY_PAUSE_MS);
    const isRearranged = (scene: Element): boolean => inclusiveAncestors(scene).some((each) => rearranged.has(each));
    const strays = [...scenes].flatMap(([element, measurements]) =>
      isRearranged(element as Element) ? [...measurements].filter(hasStrayed) : [],
    );
    rearranged.clear();
    return strays;
  }

  function noteWrapping(changes: ReadonlySet<Node>): void {
    const boxesAround = new Set([...changes].flatMap((node) => [node, node.parentNode]));
    for (const box of boxesAround) {
      if (isElement(box) && branches.has(box) && wrapsChildren(box)) rearranged.add(box);
    }
  }

  function endStrayPause(): void {
    strayPause = undefined;
    for (const branch of rearranged) changed.add(branch);
    if (changed.size > 0) onMutation();
  }

  if (page.head) mutations.observe(page.head, { childList: true, characterData: true, subtree: true });
  return {
    add(element, scene) {
      memo(scenes, element, () => new Set<Measurement>()).add(scene);
      branches.add(element);
      unsynced.add(element);
    },
    remove(element, scene) {
      scenes.get(element)?.delete(scene);
      if (scenes.get(element)?.size === 0) scenes.delete(element);
      if (scenes.size > 0) return true;
      sizes.disconnect();
      mutations.disconnect();
      clearTimeout(strayPause);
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
      noteWrapping(changes);
      const neighbours = [...changes].flatMap((node) => scenesAround(node, changes));
      return [...neighbours, ...takeStrays()];
    },
  };
}
