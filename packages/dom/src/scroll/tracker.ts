// Keeps every attached scene up to date: one listener for each scroller, and all reads before any write.
import { isolate, scheduleRead, scheduleWrite, unschedule } from "../platform/frame-loop.js";
import { lineage } from "./ancestors.js";
import { someAnimationResizes } from "./animated-layout.js";
import { announceCrossings } from "./crossings.js";
import type { Layout } from "./layout.js";
import { inLayoutPlaces } from "./override.js";
import { openPort, type Port } from "./ports.js";
import { positionAt } from "./scroller.js";
import { watchLayout } from "./watch-layout.js";

export interface Tracked {
  element: Element;
  layout?: Layout;
  /** Call it only within a pass. */
  measure(): Layout | undefined;
  /** Returns true to be called again in the next frame. */
  update(layout: Layout | undefined): boolean;
}

export const tracked: Set<Tracked> = /* #__PURE__ */ new Set();
/** Called when all scenes are up to date. */
export const afterUpdate: Set<() => void> = /* #__PURE__ */ new Set();
const ports = /* #__PURE__ */ new Map<Element, Port>();
let unwatch: (() => void) | undefined;

/** The last known scroll position, with no layout read. */
export function positionOf(layout: Layout): number {
  const port = ports.get(layout.scroller);
  return port ? positionAt(port.offsets(), layout) : 0;
}

/** The innermost scene that an element is, or is in. */
export function sceneAround(element: Element): Tracked | undefined {
  const scenes = new Map([...tracked].map((scene) => [scene.element, scene]));
  const found = lineage(element).find((ancestor) => scenes.has(ancestor));
  return found && scenes.get(found);
}

function update(): void {
  for (const scene of tracked) {
    const stillMoving = scene.update(scene.layout);
    if (stillMoving) scheduleWrite(update);
  }
  announceCrossings();
  // With the last scene gone no position is known, though it may be attached again at once.
  if (tracked.size > 0) afterUpdate.forEach(isolate);
}

/** Takes in a scroll of our own at once, where its event would come a frame later. */
export function noticeScroll({ scroller }: Layout): void {
  ports.get(scroller)?.read();
  scheduleWrite(update);
}

function updatePorts(): void {
  const scrollers = new Set<Element>();
  for (const { layout } of tracked) if (layout) scrollers.add(layout.scroller);
  for (const [scroller, port] of ports) {
    if (scrollers.has(scroller)) continue;
    port.close();
    ports.delete(scroller);
  }
  for (const scroller of scrollers) {
    const port = ports.get(scroller);
    if (port) port.read();
    else ports.set(scroller, openPort(scroller, { onScroll: () => scheduleWrite(update), onResize: remeasureSoon }));
  }
}

const trackedElements = (): Element[] => [...tracked].map(({ element }) => element);

/** Returns whether any layout has changed. */
function remeasure(): boolean {
  let changed = false;
  inLayoutPlaces(trackedElements(), () => {
    for (const scene of tracked) {
      const before = scene.layout;
      isolate(() => {
        scene.layout = scene.measure();
      });
      if (scene.layout !== before) changed = true;
    }
  });
  updatePorts();
  update();
  return changed;
}

function remeasureSoon(): void {
  scheduleRead(remeasure);
}

// To resize an observed element while sizes are being reported is an error, "ResizeObserver loop", for anyone's observer.
function followResize(): void {
  if (someAnimationResizes()) return remeasureSoon();
  // Otherwise at once, so that no stale frame is painted. A subscriber may yet resize something, so our own watch pauses.
  const changed = remeasure();
  if (!changed || tracked.size === 0) return;
  unwatch?.();
  refresh();
}

function rewatch(): void {
  unwatch?.();
  unwatch = watchLayout(trackedElements(), {
    onResize: followResize,
    onRestyle: remeasureSoon,
    onRestructure: refresh,
  });
  unschedule(remeasure);
  remeasure();
}

/** Measures again before the next paint. */
export function refresh(): void {
  if (tracked.size > 0) scheduleRead(rewatch);
}

function stopTracking(): void {
  for (const job of [rewatch, remeasure, update]) unschedule(job);
  unwatch?.();
  unwatch = undefined;
  updatePorts();
}

/** Scenes that come or go together are measured together, before the next paint. */
export function track(scene: Tracked): () => void {
  tracked.add(scene);
  refresh();
  return () => {
    tracked.delete(scene);
    if (tracked.size > 0) refresh();
    else stopTracking();
  };
}

/** Every element that scrolls a scene. */
export function scrollersInUse(): Element[] {
  return [...ports.keys()];
}
