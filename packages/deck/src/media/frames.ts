/** The attributes that were taken from each frame that is unloaded. */
const sources = /* #__PURE__ */ new WeakMap<HTMLIFrameElement, Map<string, Attr>>();

export const FRAME_SOURCES: string[] = ["src", "srcdoc"];

/** The embed codes of video and music sites ask for autoplay. */
export function isPlayerFrame(frame: HTMLIFrameElement): boolean {
  const address = frame.getAttribute("src") ?? sources.get(frame)?.get("src")?.value;
  return [frame.getAttribute("allow"), address].some((text) => text?.includes("autoplay"));
}

/** Changes a frame while it is out of the page. In the page that would add an entry to the history. */
function whileDetached(frame: HTMLIFrameElement, change: () => void): void {
  const { parentNode, nextSibling } = frame;
  frame.remove();
  change();
  parentNode?.insertBefore(frame, nextSibling);
}

/** Empties a frame, which is the only way to silence a page of another origin. */
export function unloadFrame(frame: HTMLIFrameElement): void {
  const attributes = FRAME_SOURCES.flatMap((name) => frame.getAttributeNode(name) ?? []);
  if (attributes.length === 0) return;
  const taken = sources.get(frame) ?? new Map<string, Attr>();
  sources.set(frame, taken);
  whileDetached(frame, () => {
    for (const attribute of attributes) taken.set(attribute.name, frame.removeAttributeNode(attribute));
  });
}

export function restoreFrame(frame: HTMLIFrameElement): void {
  const taken = sources.get(frame);
  if (!taken) return;
  sources.delete(frame);
  whileDetached(frame, () => {
    // React may have given it a newer source in the same commit.
    for (const [name, attribute] of taken) if (!frame.hasAttribute(name)) frame.setAttributeNode(attribute);
  });
}
