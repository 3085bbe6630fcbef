// Animates text piece by piece without splitting it. The text itself keeps its nodes and its layout, and is what is
// selected, found and read aloud. While the animation is away from rest, its ink is hidden and copies move over it.
import type { Plan } from "@scrollreel/core/internal";
import { onMediaChange, planForMedia, type Binding, type Planned } from "../drivers/binding.js";
import { progressAt, type ProgressSource } from "../drivers/progress-source.js";
import { combine, type Cleanup } from "../platform/cleanup.js";
import { afterWrites, isolate } from "../platform/frame-loop.js";
import { sharedIntersections } from "../platform/observers.js";
import { supportsFontLoading, supportsSegmenter } from "../platform/supports.js";
import { allPiecesRest } from "./at-rest.js";
import { setOriginalHidden } from "./original.js";
import { createTextOverlay, type SplitShape, type TextOverlay } from "./overlay.js";
import { bindPieces, type PieceBindings } from "./piece-bindings.js";
import { staggerServedLines } from "./served.js";
import { adoptTextStyles } from "./styles.js";

interface Current {
  planned: Planned;
  source: ProgressSource;
  shape: SplitShape;
  /** Of the animation as given, before it is staggered. */
  plan: Plan;
}

/** Pieces exist only within a screen of the viewport. `scrollMargin` reaches into scrollers within the page. */
const observeNearness = /* #__PURE__ */ sharedIntersections((page) => ({
  root: page,
  rootMargin: "100%",
  scrollMargin: "300px",
}));

/** For the first frame, which comes before an observer reports. */
function isNearViewport(element: Element): boolean {
  const screen = element.ownerDocument.documentElement.clientHeight;
  const { top, bottom } = element.getBoundingClientRect();
  return bottom >= -screen && top <= 2 * screen;
}

/** Jobs that yield each time that they turn from reading to writing, or back. */
const jobs = /* #__PURE__ */ new Set<() => Generator<void>>();

/** Each takes one step before any takes the next, so that all the texts together cause as many layouts as one. */
function runInLockstep(): void {
  const running = new Set(Array.from(jobs, (start) => start()));
  jobs.clear();
  while (running.size > 0) {
    for (const job of running) {
      isolate(() => {
        if (job.next().done) running.delete(job);
      });
    }
  }
}

function sameMotion(a: Current, b: Current): boolean {
  return !a.plan.live && a.plan.key === b.plan.key && a.source === b.source && a.shape.spread === b.shape.spread;
}

/** Nothing where the browser cannot split text, which then shows as it is. `shapeNow` is asked at each update. */
export function splitText(root: HTMLElement, shapeNow: () => SplitShape): Binding | undefined {
  if (!supportsSegmenter() || !supportsFontLoading(root.ownerDocument) || !adoptTextStyles(root)) return undefined;
  let current: Current | undefined;
  /** Unknown until it has been measured, or the observer has reported. */
  let near: boolean | undefined;
  let overlay: TextOverlay | undefined;
  /** Absent while there is no overlay, and while the text cannot be measured. */
  let bindings: PieceBindings | undefined;
  let stopObserving: Cleanup | undefined;
  let stopFollowing: Cleanup | undefined;

  function unbind(): void {
    bindings?.stop();
    bindings = undefined;
  }

  function* drawPieces(): Generator<void> {
    near ??= isNearViewport(root);
    yield;
    if (!current || !near) return sync();
    const { planned, source, shape } = current;
    unbind();
    overlay ??= createTextOverlay(root, requestPieces);
    const pieces = yield* overlay.draw(shape);
    bindings = pieces && bindPieces(pieces);
    bindings?.update(planned.animation, source, shape.spread);
  }

  function requestPieces(): void {
    if (jobs.size === 0) afterWrites(runInLockstep);
    jobs.add(drawPieces);
  }

  function removePieces({ hideText }: { hideText: boolean }): void {
    jobs.delete(drawPieces);
    unbind();
    overlay?.remove();
    overlay = undefined;
    setOriginalHidden(root, hideText);
  }

  function sync(): void {
    if (!current) return;
    const { plan, source } = current;
    const { served, unseen } = source.entrance?.get() ?? {};
    const rests = served === true || allPiecesRest(plan, progressAt(plan, source, source.scene.get()));
    // Out of sight the text stays hidden, so that it does not flash before its pieces when the reader jumps to it.
    if (rests || unseen || near === false) removePieces({ hideText: !rests });
    else if (!bindings) requestPieces();
  }

  function followNearness({ isIntersecting }: IntersectionObserverEntry): void {
    // An element without a box of its own never intersects.
    near = isIntersecting || getComputedStyle(root).display === "contents";
    const isServed = current?.source.entrance?.get().served;
    if (near && isServed && current?.shape.by === "line") staggerServedLines(root, current.shape.spread);
    sync();
  }

  function update(planned: Planned, source: ProgressSource): void {
    const before = current;
    stopObserving ??= observeNearness(root, followNearness);
    if (source !== before?.source || planned.plan.key !== before.planned.plan.key) {
      stopFollowing?.();
      stopFollowing = combine(
        source.scene.subscribe(sync),
        source.entrance?.subscribe(sync),
        onMediaChange(planned.plan, replan),
      );
    }
    const shape = shapeNow();
    current = { planned, source, shape, plan: planForMedia(planned, source) };
    if (shape.by !== before?.shape.by || shape.mask !== before.shape.mask) unbind();
    else if (!sameMotion(current, before)) bindings?.update(planned.animation, source, shape.spread);
    sync();
  }

  function replan(): void {
    if (current) update(current.planned, current.source);
  }

  return {
    update,
    stop() {
      combine(stopObserving, stopFollowing)();
      stopObserving = undefined;
      stopFollowing = undefined;
      current = undefined;
      removePieces({ hideText: false });
    },
  };
}
