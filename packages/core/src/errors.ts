/** Throws an error that names the mistake and the remedy. */
export function fail(message: string): never {
  throw new Error(`scrollreel: ${message}`);
}

const said = /* #__PURE__ */ new Set<string>();

const isNew = (message: string): boolean => !said.has(message) && !!said.add(message);

/** Call it under `process.env.NODE_ENV !== "production"`, so that the text leaves production bundles too. */
export function warnOnce(message: string, ...details: unknown[]): void {
  if (isNew(message)) console.warn(`scrollreel: ${message}`, ...details);
}

/** For a fault that would recur on every frame, and must not stop anything else. */
export function reportOnce(message: string): void {
  if (isNew(message)) console.error(`scrollreel: ${message}`);
}
