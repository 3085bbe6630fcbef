// Hides and shows the unsplit text. Its nodes stay where they are, and keep their layout.
import { hasGradientText } from "./appearance.js";
import { HIDDEN_ATTRIBUTE, SWITCHING_ATTRIBUTE } from "./styles.js";

/** Shows the text, with its transitions off, until the returned function is told whether to hide it. Call that before any paint. */
export function showOriginal(root: Element): (hide: boolean) => void {
  root.toggleAttribute(SWITCHING_ATTRIBUTE, true);
  root.removeAttribute(HIDDEN_ATTRIBUTE);
  const kind = hasGradientText(root) ? "gradient" : "";
  return (hide) => {
    if (hide) root.setAttribute(HIDDEN_ATTRIBUTE, kind);
    // Reading a style applies the change now, while transitions are off.
    getComputedStyle(root).getPropertyValue("color");
    root.removeAttribute(SWITCHING_ATTRIBUTE);
  };
}

export function setOriginalHidden(root: Element, hidden: boolean): void {
  if (hidden !== root.hasAttribute(HIDDEN_ATTRIBUTE)) showOriginal(root)(hidden);
}
