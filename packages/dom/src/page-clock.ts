import type { Clock } from "#core/playback/clock.js";
import { scheduleWrite, unschedule } from "./frame-loop.js";
import { listen } from "./listen.js";

/** Waits shorter than this follow the display, which timers would beat against. Longer ones let the page sleep. */
const FRAME_PACED_MS = 50;
/** Timers overflow past 2^31 ms and then fire at once. */
const LONGEST_TIMER_MS = 2e9;

/** Real time, which stands still while the tab is hidden. */
export const pageClock: Clock = (wake) => {
  let counted = 0;
  let since = performance.now();
  let hidden = document.hidden;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function count(): void {
    const now = performance.now();
    if (!hidden) counted += now - since;
    since = now;
  }

  function cancel(): void {
    clearTimeout(timer);
    unschedule(wake);
  }

  const unlisten = listen(document, "visibilitychange", () => {
    count();
    hidden = document.hidden;
    wake();
  });

  return {
    elapsed() {
      count();
      const ms = counted;
      counted = 0;
      return ms;
    },
    wakeIn(ms) {
      cancel();
      if (hidden || ms === Infinity) return;
      if (ms >= FRAME_PACED_MS) timer = setTimeout(wake, Math.min(Math.ceil(ms), LONGEST_TIMER_MS));
      else scheduleWrite(wake);
    },
    stop() {
      cancel();
      unlisten();
    },
  };
};
