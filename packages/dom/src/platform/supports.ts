// All feature detection. Each check reads the browser afresh, so a test can take a feature away by deleting its global.

/** A window with its constructors, which differ between a page and its iframes. */
export type BrowserWindow = Window & typeof globalThis;

export const supportsViewTimelines = (view: BrowserWindow | null): boolean => view !== null && "ViewTimeline" in view;

export const supportsWebAnimations = (element: Element): boolean => typeof element.animate === "function";

export const supportsResizeObserver = (view: BrowserWindow): boolean => typeof view.ResizeObserver === "function";

export const supportsIntersectionObserver = (view: BrowserWindow): boolean =>
  typeof view.IntersectionObserver === "function";

export const supportsMediaQueries = (): boolean => typeof matchMedia === "function";

export const supportsAdoptedStyles = (root: DocumentOrShadowRoot): boolean => root.adoptedStyleSheets !== undefined;

/** Whether the browser accepts a declaration. False where it cannot be asked, as on a server or in jsdom. */
export function supportsStyle(property: string, value: string): boolean {
  return typeof CSS !== "undefined" && typeof CSS.supports === "function" && CSS.supports(property, value);
}

export const supportsSegmenter = (): boolean => typeof Intl.Segmenter === "function";

export const supportsFontLoading = (page: Document): boolean => page.fonts !== undefined;

/** WebCodecs, which is absent on insecure origins. */
export const supportsVideoDecoder = (): boolean => typeof VideoDecoder === "function";

export const supportsVideoFrameCallback = (video: HTMLVideoElement): boolean =>
  typeof video.requestVideoFrameCallback === "function";

/** Safari had `content-visibility` before its find in page could see skipped content, which came with `beforematch`. */
export function supportsSkippingContent(element: Element): boolean {
  return "onbeforematch" in element;
}
