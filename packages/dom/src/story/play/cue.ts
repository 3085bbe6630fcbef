import { reducedMotion } from "../../platform/media.js";
import { supportsWebAnimations } from "../../platform/supports.js";
import type { Entrance } from "./entrance.js";
import type { PlaySettings } from "./options.js";
import { watchSight, type Sight } from "./sight.js";

/** Marks an element that a server has sent hidden, to wait for its entrance. */
export const SERVED_ATTRIBUTE = "data-scrollreel-waiting";

export interface Cue extends PlaySettings {
  /** Its slide or step is not showing yet. */
  waiting: boolean;
}

/** Whether the script came so late that the reader has been shown the content meanwhile. */
function wasShown(element: Element): boolean {
  return element.hasAttribute(SERVED_ATTRIBUTE) && getComputedStyle(element).opacity !== "0";
}

function playInSight(entrance: Entrance, element: Element, cue: Cue): () => void {
  // What has been shown stays so, unless it turns out to be off screen.
  let shown = wasShown(element);
  if (shown) entrance.finish();

  function follow(sight: Sight): void {
    const isOver = cue.once && !shown && entrance.state.get().progress > 0;
    if (sight === "arrived") entrance.play(cue);
    else if (sight === "arriving") entrance.prepare();
    else if (isOver) entrance.finish();
    else entrance.rewind();
    shown = false;
  }

  if (!cue.waiting) return watchSight(element, cue, follow);
  // A slide plays its entrances each time that it is shown.
  entrance.rewind();
  return () => {};
}

/** Plays an entrance when its element comes into view, until the returned function is called. */
export function cueEntrance(entrance: Entrance, element: Element, cue: Cue): () => void {
  // Without Web Animations this is a test's imitation of a browser, in which nothing ever comes into view.
  if (reducedMotion.get() || !supportsWebAnimations(element)) {
    entrance.finish();
    return () => {};
  }
  const stop = playInSight(entrance, element, cue);
  const unsubscribe = reducedMotion.subscribe(() => {
    stop();
    entrance.finish();
  });
  return () => {
    stop();
    unsubscribe();
    entrance.pause();
  };
}
