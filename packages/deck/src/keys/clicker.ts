import { combine, listen, type Cleanup } from "@scrollreel/dom/internal";
import { isPlayerFrame } from "../media/frames.js";
import { focusDeck, focusedElement } from "../page/focus.js";
import { isClickerKey } from "./ownership.js";

function focusedFrame(root: HTMLElement): HTMLIFrameElement | undefined {
  return Array.from(root.querySelectorAll("iframe")).find((frame) => frame === focusedElement(root));
}

interface FrameListeners {
  press(event: KeyboardEvent): void;
  /** The page is not told when the focus goes from one frame to another. */
  onBlur(): void;
}

/** A frame keeps every key to itself, so the deck listens inside it if it may, and otherwise takes the focus back. */
function reachIntoFrame(root: HTMLElement, frame: HTMLIFrameElement, listeners: FrameListeners): Cleanup | undefined {
  function onKey(event: KeyboardEvent): void {
    if (isClickerKey(event.key) && !event.defaultPrevented) listeners.press(event);
  }
  if (isPlayerFrame(frame)) {
    focusDeck(root);
    return undefined;
  }
  const inner = frame.contentDocument?.defaultView;
  if (inner)
    return combine(listen(inner, "keydown", onKey, { passive: false }), listen(inner, "blur", listeners.onBlur));
  // It may be a form or an editor, which needs the focus for as long as the pointer is in it.
  return listen(root, "pointermove", () => {
    if (focusedFrame(root) === frame) focusDeck(root);
  });
}

/**
 * A click on a video's controls or in a frame moves the focus to where the page hears no keys. This undoes that.
 * Someone who came there with Tab means to stay.
 */
export function keepClickerWorking(root: HTMLElement, press: (event: KeyboardEvent) => void): Cleanup {
  const page = root.ownerDocument;
  let cameByTab = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopFrame: Cleanup | undefined;

  function onKeyOrPointer(event: KeyboardEvent | PointerEvent): void {
    if (!("key" in event)) cameByTab = false;
    else if (event.key === "Tab") cameByTab = true;
  }
  // Not as soon as it is focused, which would close its menu.
  function onMediaUsed({ target }: Event): void {
    if (!cameByTab && target === focusedElement(root)) focusDeck(root);
  }
  function followFocus(): void {
    const frame = focusedFrame(root);
    stopFrame?.();
    stopFrame = frame && !cameByTab ? reachIntoFrame(root, frame, { press, onBlur }) : undefined;
  }
  function onBlur(): void {
    // The browser is still moving the focus.
    clearTimeout(timer);
    timer = setTimeout(followFocus);
  }

  return combine(
    listen(page, "keydown pointermove pointerdown", onKeyOrPointer, { capture: true, passive: true }),
    listen(root, "play pause seeked volumechange ratechange", onMediaUsed, { capture: true }),
    listen(page.defaultView ?? page, "blur", onBlur),
    () => clearTimeout(timer),
    () => stopFrame?.(),
  );
}
