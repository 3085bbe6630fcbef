/** Throws an error that names the mistake and the remedy. */
export function fail(message: string): never {
  throw new Error(`scrollreel: ${message}`);
}

const warned = /* #__PURE__ */ new Set<string>();

/** Call it under `process.env.NODE_ENV !== "production"`, so that the text leaves production bundles too. */
export function warnOnce(message: string, ...details: unknown[]): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`scrollreel: ${message}`, ...details);
}
