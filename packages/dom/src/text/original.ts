// Hides and shows the unsplit text. Its nodes stay where they are, and keep their layout.
import { hasGradientText } from "./appearance.js";
import { HIDDEN_ATTRIBUTE, SWITCHING_ATTRIBUTE } from "./styles.js";

/** Shows the text for as long as `work` takes, and afterwards hides it if `work` returns true. Nothing is painted between. */
export function withOriginalShown(root: Element, work: () => boolean): void {
  root.toggleAttribute(SWITCHING_ATTRIBUTE, true);
  root.removeAttribute(HIDDEN_ATTRIBUTE);
  try {
    const kind = hasGradientText(root) ? "gradient" : "";
    if (work()) root.setAttribute(HIDDEN_ATTRIBUTE, kind);
    // Reading a style applies the change now, while transitions are off.
    getComputedStyle(root).getPropertyValue("color");
  } finally {
    root.removeAttribute(SWITCHING_ATTRIBUTE);
  }
}

export function setOriginalHidden(root: Element, hidden: boolean): void {
  if (hidden !== root.hasAttribute(HIDDEN_ATTRIBUTE)) withOriginalShown(root, () => hidden);
}
