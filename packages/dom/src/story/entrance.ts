// A played entrance: the `in` phase by the clock, from when its element comes into view.
import type { Source, Ticker } from "@scrollreel/core";
import { between } from "@scrollreel/core/internal";
import type { PlaySettings } from "../drivers/play-options.js";
import type { EntranceState } from "../drivers/progress-source.js";
import { inclusiveAncestors, isDisplayed, parentOf } from "../platform/ancestors.js";
import { combine, type Cleanup } from "../platform/cleanup.js";
import { afterWrites } from "../platform/frame-loop.js";
import { listen } from "../platform/listen.js";
import { reducedMotion } from "../platform/media.js";
import { sharedIntersections } from "../platform/observers.js";
import { onDemand } from "../platform/on-demand.js";
import { pageClock } from "../platform/page-clock.js";
import { supportsWebAnimations } from "../platform/supports.js";
import { createValue } from "../platform/value.js";
import { ancestryOf, layoutBox } from "../scroll/boxes.js";
import { overflowOf } from "../scroll/find-scroller.js";
import { measurePass, override, UNMOVED } from "../scroll/pass.js";
import { viewportOf } from "../scroll/scroller.js";
import { ENTRANCE_ATTRIBUTE } from "../stylesheet/entrance.js";

/** "arriving" is on screen, but short of the line at which it sets off. */
export type Sight = "away" | "arriving" | "arrived";

/** Reports at first and after each change. `box` is where the element is, transforms included. */
export type WatchIntersection = (
  element: Element,
  listener: (inView: boolean, box: DOMRectReadOnly) => void,
) => Cleanup;

const UNSEEN: EntranceState = { progress: 0, unseen: true };
const SERVED: EntranceState = { progress: 1, served: true };
const FINISHED: EntranceState = { progress: 1 };

export interface Entrance extends Source<EntranceState> {
  /** Plays it when the element comes into view. While `waiting`, its slide or step is not showing yet. */
  cue(element: Element, settings: PlaySettings, waiting: boolean): Cleanup;
  finish(): void;
}

/** An element that only touches the viewport's edge counts as intersecting. This tells when any of it shows. */
const SLIVER = 1e-5;

// One observer serves all entrances, so that a thousand of them run no script while they wait.
const observe = /* #__PURE__ */ sharedIntersections(() => ({ threshold: [0, SLIVER] }));

const watchIntersection: WatchIntersection = (element, listener) =>
  observe(element, (entry) =>
    listener(entry.isIntersecting && entry.intersectionRatio >= SLIVER, entry.boundingClientRect),
  );

const sightModule = /* #__PURE__ */ onDemand(() => import("../on-demand/play-sight.js"));

function overlap(a: DOMRectReadOnly, b: DOMRectReadOnly): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** Where an element would be without its entrance, which may have moved it out of sight. */
function placeAtRest(element: Element): "passed" | "on screen" | "ahead" {
  if (!isDisplayed(element)) return "ahead";
  const viewport = viewportOf(element.ownerDocument);
  // The layout rules out most elements, with no restyle. It says nothing of one that is fixed to the screen.
  const inFlow = measurePass([], () => (ancestryOf(element).fixed ? undefined : layoutBox(element, viewport)));
  if (inFlow && inFlow.y + inFlow.height < viewport.scrollTop) return "passed";
  if (inFlow && inFlow.y >= viewport.scrollTop + viewport.clientHeight) return "ahead";
  const unmoved = override(element, UNMOVED);
  const box = element.getBoundingClientRect();
  unmoved.cancel();
  const clips = (ancestor: Element): boolean => overflowOf(ancestor).x !== "visible" && isDisplayed(ancestor);
  const clippers = inclusiveAncestors(parentOf(element)).filter(clips);
  const ports = clippers.map((clipper) => clipper.getBoundingClientRect());
  const screen = new DOMRect(0, 0, viewport.clientWidth, viewport.clientHeight);
  return [screen, ...ports].every((port) => overlap(box, port)) ? "on screen" : "ahead";
}

/** It holds no clock while it is not playing. */
export function createEntrance(): Entrance {
  const [state, setState] = createValue(UNSEEN);
  let ticker: Ticker | undefined;
  let time = 0;

  /** Shows the first frame, unless it has set off. */
  function prepare(): void {
    if (state.get() === UNSEEN) setState({ progress: 0 });
  }

  function pause(): void {
    ticker?.stop();
    ticker = undefined;
  }

  function stopAt(end: EntranceState): void {
    pause();
    time = 0;
    setState(end);
  }

  const finish = (): void => stopAt(FINISHED);

  /** Goes on from where it is. */
  function play({ duration, delay }: PlaySettings): void {
    if (ticker || state.get() === FINISHED) return;
    const clock = pageClock(() => {
      time += clock.elapsed();
      const progress = between(time, delay, delay + duration);
      if (progress === 1) return finish();
      clock.wakeIn(Math.max(0, delay - time));
      setState({ progress });
    });
    ticker = clock;
    clock.wakeIn(Math.max(0, delay - time));
    prepare();
  }

  function playInSight(element: Element, settings: PlaySettings): Cleanup {
    const { once, start } = settings;
    let needsModule = !once || start !== undefined;
    let hasArrived = false;

    function onSight(sight: Sight): void {
      if (sight === "arrived") play(settings);
      else if (sight === "arriving") prepare();
      else stopAt(once && state.get().progress > 0 ? FINISHED : UNSEEN);
    }

    function arrive(): void {
      hasArrived = true;
      stopWatching();
      onSight("arrived");
    }

    /** Only between two runs, since a run moves the element from the place that is to be followed. */
    function switchToModule(): void {
      const module = needsModule && !ticker && !(once && hasArrived) && sightModule.get();
      if (!module) return;
      needsModule = false;
      stopWatching();
      stopWatching = module.followSight(element, settings, watchIntersection, onSight);
    }

    // This serves until the module is there, so that no content waits for it.
    let stopWatching = combine(
      watchIntersection(element, (inView) => (inView ? arrive() : onSight("away"))),
      // Focus must not rest on something that waits unseen.
      listen(element, "focusin", arrive),
    );
    const unsubscribe = needsModule && state.subscribe(switchToModule);
    if (needsModule) sightModule.use(switchToModule);
    return () => {
      needsModule = false;
      combine(stopWatching, unsubscribe)();
    };
  }

  /** A server's stylesheet is playing it. On screen that runs to its end. One that is still ahead waits to be seen. */
  function awaitServedEntrance(element: Element, settings: PlaySettings): Cleanup {
    let stopped = false;

    function handOver(next: EntranceState): void {
      if (stopped) return;
      element.removeAttribute(ENTRANCE_ATTRIBUTE);
      stopAt(next);
      stopWatching = playInSight(element, settings);
    }

    setState(SERVED);
    let stopWatching = watchIntersection(element, (inView) => {
      stopWatching();
      const place = inView ? "on screen" : placeAtRest(element);
      // Afterwards, so that all the elements of this report are measured before any is restyled.
      if (place !== "on screen") return afterWrites(() => handOver(place === "passed" ? FINISHED : UNSEEN));
      const name = element.getAttribute(ENTRANCE_ATTRIBUTE) ?? "";
      const own = element
        .getAnimations({ subtree: true })
        .filter((each) => (each as Partial<CSSAnimation>).animationName?.startsWith(name));
      Promise.allSettled(own.map(({ finished }) => finished)).then(() => handOver(FINISHED));
    });
    return () => {
      stopped = true;
      stopWatching();
    };
  }

  function cue(element: Element, settings: PlaySettings, waiting: boolean): Cleanup {
    // jsdom has no Web Animations, and nothing ever comes into view there.
    if (reducedMotion.get() || !supportsWebAnimations(element)) {
      finish();
      return () => {};
    }
    // A slide plays its entrances each time that it is shown.
    if (waiting) stopAt(UNSEEN);
    const begin = element.hasAttribute(ENTRANCE_ATTRIBUTE) ? awaitServedEntrance : playInSight;
    const stop = combine(!waiting && begin(element, settings));
    return combine(stop, reducedMotion.subscribe(combine(stop, finish)), pause);
  }

  return { ...state, cue, finish };
}
