/** The tab's own storage, which outlives a reload. Sandboxes and privacy settings can forbid it, and then nothing is kept. */
export function readSession(key: string): string | undefined {
  try {
    return sessionStorage.getItem(`scrollreel:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeSession(key: string, value: string | undefined): void {
  try {
    if (value === undefined) sessionStorage.removeItem(`scrollreel:${key}`);
    else sessionStorage.setItem(`scrollreel:${key}`, value);
  } catch {
    // The value then lasts until the next reload.
  }
}
