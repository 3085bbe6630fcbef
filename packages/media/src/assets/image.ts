import { createCache, type Cache } from "./cache.js";

export type CrossOrigin = "anonymous" | "use-credentials";

export function absoluteUrl(url: string): string {
  return URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).href : url;
}

const images: Cache<HTMLImageElement, { url: string; crossOrigin?: CrossOrigin }> = /* #__PURE__ */ createCache(
  (_, signal, { url, crossOrigin }) =>
    new Promise((resolve, reject) => {
      const image = new Image();
      const finish = (): void => resolve(image);
      // `decode` also rejects when the browser is short of memory, so only `error` counts as a failure.
      image.onload = () => image.decode().then(finish, finish);
      image.onerror = () => {
        const advice = `Check that it exists and is an image${crossOrigin ? ", and its CORS headers" : ""}.`;
        reject(new Error(`scrollreel: could not load the image ${url.slice(0, 200)}. ${advice}`));
      };
      // This cancels a request. A finished image is left whole, for whoever kept it after letting go.
      signal.addEventListener("abort", () => {
        if (!image.complete) image.removeAttribute("src");
      });
      image.crossOrigin = crossOrigin ?? null;
      image.src = url;
    }),
);

/** An element and not a fetch, which would need CORS headers from a CDN and `blob:` in a content security policy. */
export function holdImage(url: string, signal: AbortSignal, crossOrigin?: CrossOrigin): Promise<HTMLImageElement> {
  const absolute = absoluteUrl(url);
  return images(`${crossOrigin} ${absolute}`, signal, { url: absolute, crossOrigin });
}
