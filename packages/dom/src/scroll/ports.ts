import { listen } from "../platform/listen.js";
import { isViewport, readOffsets, type Point } from "./scroller.js";

/** The one listener of a scroller, and what it last read. */
export interface Port {
  offsets(): Point;
  /** Reads the scroller again. */
  read(): void;
  close(): void;
}

export interface PortListeners {
  onScroll(): void;
  /** The scroller or its content has changed its size. */
  onResize(): void;
}

export function openPort(scroller: Element, { onScroll, onResize }: PortListeners): Port {
  const view = scroller.ownerDocument.defaultView ?? window;
  let offsets = readOffsets(scroller);
  let contentHeight = scroller.scrollHeight;

  function read(): void {
    offsets = readOffsets(scroller);
    contentHeight = scroller.scrollHeight;
  }

  function followScroll(): void {
    const heightBefore = contentHeight;
    // Styles are still clean here. In the frame's callback, running animations have made them dirty.
    read();
    // A change of layout can itself scroll the page, and this event comes before any observer's.
    if (contentHeight !== heightBefore) onResize();
    onScroll();
  }

  const stopScroll = listen(isViewport(scroller) ? view : scroller, "scroll", followScroll);
  const stopResize = listen(view, "resize", () => onResize());
  return {
    offsets: () => offsets,
    read,
    close() {
      stopScroll();
      stopResize();
    },
  };
}
