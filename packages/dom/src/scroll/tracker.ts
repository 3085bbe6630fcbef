// Keeps every attached scene up to date: one listener for each scroller, and all reads before any write.
import { isolate, scheduleRead, scheduleWrite, unschedule } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import type { Layout } from "./layout.js";
import { watchLayout } from "./watch-layout.js";

export interface Tracked {
  element: Element;
  layout?: Layout;
  measure(): Layout | undefined;
  /** Returns true to be called again in the next frame. */
  update(layout: Layout | undefined): boolean;
}

interface Port {
  offsets: number[];
  read(): void;
  stop(): void;
}

export const tracked: Set<Tracked> = /* #__PURE__ */ new Set();
/** Called when all scenes are up to date. */
export const afterUpdate: Set<() => void> = /* #__PURE__ */ new Set();
const ports = /* #__PURE__ */ new Map<Element, Port>();
let unwatch: (() => void) | undefined;

/** The last known scroll position, with no layout read. */
export function positionOf({ scroller, horizontal, sign }: Layout): number {
  return (ports.get(scroller)?.offsets[+!horizontal] ?? 0) * sign;
}

function update(): void {
  for (const scene of tracked) if (scene.update(scene.layout)) scheduleWrite(update);
  // With the last scene gone no position is known, though it may be attached again at once.
  if (tracked.size) afterUpdate.forEach(isolate);
}

function openPort({ scroller, inner }: Layout): Port {
  const view = scroller.ownerDocument.defaultView!;
  const stops = [
    listen(inner ? scroller : view, "scroll", () => {
      // Styles are still clean here. In the frame's callback, running animations have made them dirty.
      port.read();
      scheduleWrite(update);
    }),
    listen(view, "resize", refresh),
  ];
  const port: Port = {
    offsets: [],
    read: () => (port.offsets = [scroller.scrollLeft, scroller.scrollTop]),
    stop: () => stops.forEach((stop) => stop()),
  };
  return port;
}

function remeasure(): void {
  const unused = new Map(ports);
  tracked.forEach((scene) =>
    isolate(() => {
      const layout = (scene.layout = scene.measure());
      if (layout && !unused.delete(layout.scroller) && !ports.has(layout.scroller))
        ports.set(layout.scroller, openPort(layout));
    }),
  );
  unused.forEach((port, scroller) => ports.delete(scroller) && port.stop());
  ports.forEach((port) => port.read());
  update();
}

function rewatch(): void {
  unwatch?.();
  unwatch = tracked.size ? watchLayout(tracked, remeasure, refresh) : undefined;
  remeasure();
}

/** Measures again before the next paint. */
export function refresh(): void {
  scheduleRead(rewatch);
}

/** Scenes that come or go together are measured together, before the next paint. */
export function track(scene: Tracked): () => void {
  tracked.add(scene);
  refresh();
  return () => {
    tracked.delete(scene);
    if (tracked.size) return refresh();
    [rewatch, update].forEach(unschedule);
    rewatch();
  };
}
