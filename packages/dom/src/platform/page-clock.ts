import type { Clock } from "@scrollreel/core";
import { scheduleWrite, unschedule } from "./frame-loop.js";

/** Waits shorter than this follow the display, which timers would beat against. Longer ones let the page sleep. */
const FRAME_PACED_MS = 50;
/** Timers overflow past 2^31 ms and then fire at once. */
const LONGEST_TIMER_MS = 2e9;

/** Real time, which stands still while the tab is hidden. */
export const pageClock: Clock = (wake) => {
  let unreported = 0;
  let since = performance.now();
  let hidden = document.hidden;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function elapsed(): number {
    const now = performance.now();
    const ms = hidden ? unreported : unreported + now - since;
    unreported = 0;
    since = now;
    return ms;
  }

  function wakeIn(ms: number): void {
    clearTimeout(timer);
    unschedule(wake);
    if (hidden || ms === Infinity) return;
    if (ms >= FRAME_PACED_MS) timer = setTimeout(wake, Math.min(Math.ceil(ms), LONGEST_TIMER_MS));
    else scheduleWrite(wake);
  }

  function followVisibility(): void {
    unreported = elapsed();
    hidden = document.hidden;
    wake();
  }

  document.addEventListener("visibilitychange", followVisibility);
  return {
    elapsed,
    wakeIn,
    stop() {
      wakeIn(Infinity);
      document.removeEventListener("visibilitychange", followVisibility);
    },
  };
};
