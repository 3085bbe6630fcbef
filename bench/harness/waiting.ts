// Waits that run in the page.

export async function frames(count: number): Promise<void> {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

const filesLoaded = (): number => performance.getEntriesByType("resource").length;

/**
 * Resolves when the page is idle, and no file has arrived for `calmMs`. Work that is put off to a later frame, or to a
 * chunk that loads on demand, is still part of what caused it.
 */
export async function quiet(calmMs = 50): Promise<void> {
  await frames(5);
  const loaded = filesLoaded();
  await new Promise((resolve) => setTimeout(resolve, calmMs));
  await new Promise((resolve) => requestIdleCallback(resolve));
  if (filesLoaded() > loaded) await quiet(calmMs);
}
