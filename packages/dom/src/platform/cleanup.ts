/** Ends a subscription, or undoes a change. */
export type Cleanup = () => void;

/** One cleanup that runs these in order. A missing one is passed over, so that `condition && start()` can be written. */
export function combine(...cleanups: (Cleanup | false | undefined)[]): Cleanup {
  return () => {
    for (const cleanup of cleanups) if (cleanup) cleanup();
  };
}
