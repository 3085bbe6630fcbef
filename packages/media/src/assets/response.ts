import { createCache, failToLoad, type Cache } from "./cache.js";

const responses: Cache<Response> = /* #__PURE__ */ createCache((url, signal) =>
  fetch(url, { signal }).catch((error) => {
    signal.throwIfAborted();
    failToLoad(url, error);
  }),
);

/**
 * The answer for a data file, fetched once however many hold it. It is a response and not its bytes, so that the
 * reader can stop at its size limit, and can see where a redirect led.
 */
export async function holdResponse(url: string, signal: AbortSignal): Promise<Response> {
  const shared = await responses(url, signal);
  return shared.clone();
}

/** The address that a data file's own paths start from: where a redirect led, or else the one asked for. */
export function finalUrl(response: Response, url: string): string {
  return response.redirected ? response.url : url;
}
