export type Cleanup = () => void;

/** One cleanup that runs these in order. */
export function combine(...cleanups: Cleanup[]): Cleanup {
  return () => {
    for (const cleanup of cleanups) cleanup();
  };
}
