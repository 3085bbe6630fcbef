/** Browsers drop or refuse history calls past about three a second. A burst may have this many, and then they are paced. */
const BURST = 40;
const PACE_MS = 500;

export interface HistoryWriter {
  /** Puts the hash in the address, as a new entry or in place of this one. In a rush it does so a little later. */
  write(entry: "push" | "replace"): void;
  /** Calls off a write that is still waiting. */
  cancel(): void;
}

/**
 * Routers keep their own data in the state, so it is passed on. Next.js, though, takes a call with its mark for one of
 * its own, and would later put the old address back. Once it has wrapped the history's methods, it adds the mark itself.
 */
function stateToKeep(): unknown {
  if (!history.state?.__NA || !Object.hasOwn(history, "pushState")) return history.state;
  const { __NA, ...others } = history.state;
  return others;
}

export function createHistoryWriter(currentHash: () => string, onWritten: (hash: string) => void): HistoryWriter {
  let busyUntil = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function write(entry: "push" | "replace"): void {
    clearTimeout(timer);
    const hash = currentHash();
    if (hash === location.hash) return;
    const now = performance.now();
    if (busyUntil > now + BURST * PACE_MS) {
      timer = setTimeout(write, PACE_MS, entry);
      return;
    }
    busyUntil = Math.max(busyUntil, now) + PACE_MS;
    // A bare hash would be resolved against a <base>.
    const address = location.href.split("#")[0] + hash;
    if (entry === "push") history.pushState(stateToKeep(), "", address);
    else history.replaceState(stateToKeep(), "", address);
    onWritten(hash);
  }

  return { write, cancel: () => clearTimeout(timer) };
}
