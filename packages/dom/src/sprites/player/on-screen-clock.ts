import type { Clock, Ticker } from "@scrollreel/core";
import { pageClock } from "../../platform/page-clock.js";

/** The page's clock, which also stands still while an element is off screen. It observes only while it runs. */
export const onScreenClock =
  (element: Element): Clock =>
  (wake) => {
    let running: Ticker | undefined = pageClock(wake);
    let banked = 0;
    let seen = false;
    const Observer = element.ownerDocument.defaultView?.IntersectionObserver;
    const observer =
      Observer &&
      new Observer((entries) => {
        // A canvas that was never in the page is someone's texture or buffer, and has no screen to be off.
        seen ||= element.isConnected;
        const awake = entries.at(-1)!.isIntersecting || !seen;
        if (awake === !!running) return;
        banked += running?.elapsed() ?? 0;
        running = awake ? pageClock(wake) : void running!.stop();
        wake();
      });
    observer?.observe(element);
    return {
      elapsed() {
        const ms = banked + (running?.elapsed() ?? 0);
        banked = 0;
        return ms;
      },
      wakeIn: (ms) => running?.wakeIn(ms),
      stop() {
        observer?.disconnect();
        running?.stop();
      },
    };
  };
