import { combine, listen, type Cleanup } from "@scrollreel/dom/internal";

/** Keeps the screen on. Browsers let the lock go when the tab is hidden, so it is asked for again on return. */
export function keepAwake(page: Document): Cleanup {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  function release(): void {
    lock?.then((sentinel) => sentinel?.release());
    lock = undefined;
  }
  function request(): void {
    release();
    // Only secure pages have the API, and a low battery is reason to refuse. The talk goes on either way.
    if (!page.hidden) lock = page.defaultView?.navigator.wakeLock?.request("screen").catch(() => undefined);
  }
  request();
  return combine(listen(page, "visibilitychange", request), release);
}
