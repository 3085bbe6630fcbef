// Keeps every attached scene up to date: one listener for each scroller, and all reads before any write.
//
// After a change of layout, only the scenes near the viewport and those next to the change are measured. The furthest
// that any of them has moved adds to the drift. A distant scene may be off by all the drift since it was last measured,
// so it is measured again when the reader comes within that much of it.
import { memo } from "@scrollreel/core/internal";
import { inclusiveAncestors, windowOf } from "../platform/ancestors.js";
import { combine, type Cleanup } from "../platform/cleanup.js";
import { isolate, scheduleRead, scheduleWrite, unschedule } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import { onDemand } from "../platform/on-demand.js";
import { announceCrossings } from "./crossings.js";
import { isNear, type Layout } from "./layout.js";
import { measurePass } from "./pass.js";
import { isViewport, positionAt, readOffsets, type Point } from "./scroller.js";

export interface TrackedScene {
  element: Element;
  /** Call it only within a pass. */
  measure(): Layout | undefined;
  /** Takes its new state, and has its animations painted. Returns true to be called again in the next frame. */
  update(layout: Layout | undefined): boolean;
  /** Tells its other subscribers, which may change the page's layout. */
  announce(): void;
}

export interface Measurement {
  scene: TrackedScene;
  layout?: Layout;
  /** What `layoutVersion` and `drift` were when it was measured. The version is -1 until then. */
  layoutVersion: number;
  drift: number;
}

/** Watches the layout of one document. */
export interface LayoutWatch {
  /** Takes effect at the next `sync`. */
  add(element: Element, scene: Measurement): void;
  /** Returns whether any scene is left. If none is, the watch has ended. */
  remove(element: Element, scene: Measurement): boolean;
  /** Counts an element as changed. */
  invalidate(element: Element): void;
  /** Observes what has been added since. While sizes are being reported, that would be a "ResizeObserver loop" error. */
  sync(): void;
  /** The scenes that tell how far the changes since the last call have moved any. Nothing if there has been no change. */
  takeChanges(): Measurement[] | undefined;
}

/** The one listener of a scroller, and what it last read. */
interface ScrollListener {
  offsets: Point;
  /** Its offsets at the last scan. */
  scannedAt: Point;
  contentHeight: number;
  scenes: number;
  stop: Cleanup;
}

const measurements = /* #__PURE__ */ new Set<Measurement>();
/** Those that have not been measured yet. */
const added = /* #__PURE__ */ new Set<Measurement>();
/**
 * Those that may come near before the next scan, in which all scenes are updated once. Between scans only these are, so
 * that a frame does not cost more on a longer page.
 */
const active = /* #__PURE__ */ new Set<Measurement>();
const scrollers = /* #__PURE__ */ new Map<Element, ScrollListener>();
const watches = /* #__PURE__ */ new Map<Document, LayoutWatch>();
const updateListeners = /* #__PURE__ */ new Set<() => void>();

/** Whether any layout has changed since scenes were last painted. */
let hasMoved = false;
/** How many changes of layout there have been. */
let layoutVersion = 0;
/** The most pixels by which they can have moved a scene, all together. */
let drift = 0;
let mustMeasureAll = false;
let isScanning = false;
let driftAtScan = 0;

/** How far the scroll and the drift may add up before the next scan. */
const SCAN_PX = 600;

/** The last known scroll position, with no layout read. */
export function positionOf(layout: Layout): number {
  const listener = scrollers.get(layout.scroller);
  return listener ? positionAt(listener.offsets, layout) : 0;
}

function readScroller(listener: ScrollListener, scroller: Element): void {
  listener.offsets = readOffsets(scroller);
  listener.contentHeight = scroller.scrollHeight;
}

function watchScroller(scroller: Element): ScrollListener {
  const view = windowOf(scroller);

  function followScroll(): void {
    const heightBefore = listener.contentHeight;
    // Styles are still clean here. In the frame's callback, running animations have made them dirty.
    readScroller(listener, scroller);
    // A change of layout can itself scroll the page, and this event comes before any observer's.
    if (listener.contentHeight !== heightBefore) invalidate(scroller);
    scheduleUpdate();
  }

  const stop = combine(
    listen(isViewport(scroller) ? view : scroller, "scroll", followScroll),
    listen(view, "resize", () => invalidate(scroller)),
  );
  const offsets = readOffsets(scroller);
  const listener = { offsets, scannedAt: offsets, contentHeight: scroller.scrollHeight, scenes: 0, stop };
  return listener;
}

function countScene(scroller: Element | undefined, change: number): void {
  if (!scroller) return;
  const listener = memo(scrollers, scroller, () => watchScroller(scroller));
  listener.scenes += change;
  if (listener.scenes > 0) return;
  listener.stop();
  scrollers.delete(scroller);
}

function setLayout(measurement: Measurement, layout: Layout | undefined): void {
  countScene(layout?.scroller, 1);
  countScene(measurement.layout?.scroller, -1);
  measurement.layout = layout;
}

/** How many pixels a scene may be from where it was measured. */
export const driftSince = (measurement: Measurement): number => drift - measurement.drift;

/** By how many pixels a scene has moved. After a change of scroller or of screen, that says nothing of the others. */
function distanceBetween(before: Layout | undefined, now: Layout | undefined): number {
  if (!before || !now) return 0;
  if (before.scroller !== now.scroller || before.screen !== now.screen) return Infinity;
  return Math.max(Math.abs(now.marks.inStart - before.marks.inStart), Math.abs(now.marks.outEnd - before.marks.outEnd));
}

/**
 * Measures scenes, and adds to the drift the furthest that any has moved. After a new change all of that way counts.
 * Otherwise a scene is only catching up with drift that is counted already, so just its excess does.
 */
function measureEach(due: readonly Measurement[], isNewChange = false): void {
  if (due.length === 0) return;
  let furthest = 0;
  function measureOne(measurement: Measurement): void {
    const layout = measurement.scene.measure();
    const allowedFor = isNewChange ? 0 : driftSince(measurement);
    furthest = Math.max(furthest, distanceBetween(measurement.layout, layout) - allowedFor);
    if (layout !== measurement.layout) hasMoved = true;
    setLayout(measurement, layout);
    active.add(measurement);
  }
  const elements = due.map(({ scene }) => scene.element);
  measurePass(elements, () => {
    for (const measurement of due) isolate(() => measureOne(measurement));
  });
  if (furthest === Infinity) mustMeasureAll = true;
  else drift += furthest;
  for (const measurement of due) Object.assign(measurement, { layoutVersion, drift });
}

const isStale = (measurement: Measurement): boolean => measurement.layoutVersion !== layoutVersion;

/** One that was not displayed may now be anywhere. */
function mayMatter(measurement: Measurement, margin = 0): boolean {
  const { layout } = measurement;
  return mustMeasureAll || !layout || isNear(layout, positionOf(layout), driftSince(measurement) + margin);
}

/** Its `onEnter` and `onLeave` are put in order by its marks, so those must be current. */
function wasJumpedOver({ layout, drift: driftWhenMeasured }: Measurement): boolean {
  const listener = layout && scrollers.get(layout.scroller);
  if (!listener || driftWhenMeasured === drift) return false;
  const wasAhead = layout.top > positionAt(listener.scannedAt, layout);
  const isAhead = layout.top > positionOf(layout);
  return isAhead !== wasAhead;
}

function startScan(): void {
  if (isScanning) return;
  isScanning = true;
  for (const measurement of measurements) active.add(measurement);
}

function endScan(): void {
  for (const measurement of active) if (!mayMatter(measurement, SCAN_PX)) active.delete(measurement);
  for (const listener of scrollers.values()) listener.scannedAt = listener.offsets;
  driftAtScan = drift;
  isScanning = false;
}

function dueScenes(): Measurement[] {
  const drifted = drift - driftAtScan;
  const hasGoneFar = ({ offsets, scannedAt }: ScrollListener): boolean =>
    drifted + Math.hypot(offsets.x - scannedAt.x, offsets.y - scannedAt.y) >= SCAN_PX;
  if (mustMeasureAll || [...scrollers.values()].some(hasGoneFar)) startScan();
  return [...active].filter((each) => isStale(each) && (mayMatter(each) || wasJumpedOver(each)));
}

/** Measures what the changes since the last call, and the scroll, have made necessary. */
function measureDue(): void {
  const reports = [...watches.values()].map((each) => each.takeChanges());
  if (mustMeasureAll || reports.some((report) => report !== undefined)) {
    layoutVersion++;
    scrollers.forEach(readScroller);
    const neighbours = reports.flatMap((report) => report ?? []);
    measureEach(
      [...new Set([...neighbours, ...dueScenes()])].filter((each) => measurements.has(each)),
      true,
    );
  }
  // Each round can add to the drift, and so bring more scenes within reach.
  for (let due = dueScenes(); due.length > 0; due = dueScenes()) measureEach(due);
  mustMeasureAll = false;
}

const watchModule = /* #__PURE__ */ onDemand(() => import("../on-demand/watch-layout.js"), startWatching);

function watch(measurement: Measurement): void {
  const module = watchModule.get();
  if (!module) return;
  const { element } = measurement.scene;
  const page = element.ownerDocument;
  const listeners = { onResize: followResize, onMutation: scheduleUpdate };
  memo(watches, page, () => module.watchLayout(page, listeners)).add(element, measurement);
}

function startWatching(): void {
  for (const measurement of [...measurements, ...added]) watch(measurement);
  // Nothing has reported the changes until now.
  refresh();
}

function read(): void {
  for (const each of watches.values()) each.sync();
  measureDue();
  // If this was scheduled from another read, its write has run a frame before it.
  if (hasScenes()) scheduleWrite(write);
  if (added.size === 0) return;
  scrollers.forEach(readScroller);
  for (const measurement of added) measurements.add(measurement);
  measureEach([...added]);
  added.clear();
}

/** Returns whether any scene still trails the scroll. */
function paint(): boolean {
  hasMoved = false;
  let isTrailing = false;
  for (const { scene, layout } of active) isTrailing = scene.update(layout) || isTrailing;
  return isTrailing;
}

function write(): void {
  const isTrailing = paint();
  // The scan ends before any subscriber can scroll elsewhere.
  const painted = [...active];
  if (isTrailing) scheduleUpdate();
  else if (isScanning) endScan();
  for (const { scene } of painted) scene.announce();
  announceCrossings();
  // With the last scene gone no position is known, though it may be attached again at once.
  if (measurements.size > 0) updateListeners.forEach(isolate);
}

const hasScenes = (): boolean => measurements.size > 0 || added.size > 0;

/** Brings all scenes up to date before the next paint. */
export function scheduleUpdate(): void {
  if (!hasScenes()) return;
  scheduleRead(read);
  scheduleWrite(write);
}

// Animations are painted at once, so that no stale frame shows. Subscribers hear in the next frame: to resize an
// element while sizes are being reported is an error, "ResizeObserver loop", for anyone's observer.
function paintWhatMoved(): void {
  if (!hasMoved) return;
  paint();
  scheduleUpdate();
}

function followResize(): void {
  measureDue();
  paintWhatMoved();
}

/** Counts an element as changed, in a way that no observer reports. */
export function invalidate(element: Element): void {
  const layoutWatch = watches.get(element.ownerDocument);
  if (layoutWatch) layoutWatch.invalidate(element);
  else mustMeasureAll = true;
  scheduleUpdate();
}

/** Measures every scene again before the next paint, after a change of layout that nothing reports. */
export function refresh(): void {
  mustMeasureAll = true;
  scheduleUpdate();
}

/** Brings every layout up to date at once, those of distant scenes too, for a move that may lead to one. */
export function measureNow(): void {
  measureDue();
  measureEach([...measurements].filter(isStale));
  paintWhatMoved();
}

/** Takes in a scroll of our own at once, where its event would come a frame later. */
export function noticeScroll({ scroller }: Layout): void {
  const listener = scrollers.get(scroller);
  if (listener) readScroller(listener, scroller);
  measureDue();
  scheduleUpdate();
}

/** Calls back each time that all scenes are up to date. */
export function onUpdate(listener: () => void): Cleanup {
  updateListeners.add(listener);
  return () => updateListeners.delete(listener);
}

/** Scenes that come together are measured together, before the next paint. */
export function track(scene: TrackedScene): Cleanup {
  const { element } = scene;
  const page = element.ownerDocument;
  const measurement: Measurement = { scene, layoutVersion: -1, drift };
  added.add(measurement);
  watch(measurement);
  scheduleUpdate();
  return () => {
    added.delete(measurement);
    measurements.delete(measurement);
    active.delete(measurement);
    setLayout(measurement, undefined);
    const isStillWatched = watches.get(page)?.remove(element, measurement);
    if (!isStillWatched) watches.delete(page);
    if (hasScenes()) return scheduleUpdate();
    unschedule(read);
    unschedule(write);
  };
}

/** The innermost scene that an element is, or is in. */
export function sceneAround(element: Element): Measurement | undefined {
  const scenes = new Map([...measurements].map((each) => [each.scene.element, each]));
  const found = inclusiveAncestors(element).find((ancestor) => scenes.has(ancestor));
  return found && scenes.get(found);
}

/** Every element that scrolls a scene. */
export function scrollersInUse(): Element[] {
  return [...scrollers.keys()];
}
