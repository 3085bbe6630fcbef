/** Throws an error that names the mistake and the remedy. */
export function fail(message: string): never {
  throw new Error(`scrollreel: ${message}`);
}

const logged = /* #__PURE__ */ new Set<string>();

function logOnce(level: "warn" | "error", message: string, details: unknown[]): void {
  if (logged.has(message)) return;
  logged.add(message);
  console[level](`scrollreel: ${message}`, ...details);
}

/** Call it under `process.env.NODE_ENV !== "production"`, so that the text leaves production bundles too. */
export function warnOnce(message: string, ...details: unknown[]): void {
  logOnce("warn", message, details);
}

/** For a fault that would recur on every frame, and must not stop anything else. */
export function reportOnce(message: string, ...details: unknown[]): void {
  logOnce("error", message, details);
}
