import type { Clock, Ticker } from "@scrollreel/core";
import { pageClock } from "@scrollreel/dom";
import { observeIntersection } from "@scrollreel/dom/internal";

/** The page's clock, which also stands still while an element is off screen. It observes only while it runs. */
export function onScreenClock(element: Element): Clock {
  return (wake) => {
    let ticker: Ticker | undefined = pageClock(wake);
    /** Milliseconds that passed before the element left the screen, and that nobody has asked for yet. */
    let unreported = 0;
    let wasInPage = false;

    const stopObserving = observeIntersection(element, ({ isIntersecting }) => {
      // A canvas that was never in the page is someone's texture or buffer, and has no screen to be off.
      if (element.isConnected) wasInPage = true;
      const shouldRun = isIntersecting || !wasInPage;
      if (shouldRun && !ticker) {
        ticker = pageClock(wake);
        wake();
      } else if (!shouldRun && ticker) {
        unreported += ticker.elapsed();
        ticker.stop();
        ticker = undefined;
        wake();
      }
    });

    return {
      elapsed() {
        const ms = unreported + (ticker?.elapsed() ?? 0);
        unreported = 0;
        return ms;
      },
      wakeIn: (ms) => ticker?.wakeIn(ms),
      stop() {
        stopObserving();
        ticker?.stop();
      },
    };
  };
}
