// Reads what an element holds as one string, so that a word may run across elements and text nodes.
import type { Span } from "./segments.js";
import { OVERLAY_TAG } from "./styles.js";

/** A stretch of the string that is the data of a text node. */
export interface TextRun extends Span {
  node: Text;
  element: Element;
}

/** One character of the string that stands for an image or an icon. */
export interface PictureRun extends Span {
  node?: undefined;
  element: Element;
}

export type Run = TextRun | PictureRun;

export interface Content {
  text: string;
  /** In order. Line breaks between blocks belong to no run. */
  runs: Run[];
  /** The elements within the root whose text is in the string, or would be if they were displayed. */
  containers: Element[];
  /** Elements that a copy cannot stand in for. They stay where they are. */
  skipped: Element[];
}

const OBJECT_REPLACEMENT = "\uFFFC";
const PICTURES = "img,svg";
const UNCOPYABLE = "audio,button,canvas,embed,iframe,input,math,meter,object,progress,select,textarea,video";

/** Text that is clipped, placed or turned by its own styles, such as a label for screen readers alone. */
function hasOwnGeometry(style: CSSStyleDeclaration): boolean {
  const isPlaced = style.position === "absolute" || style.position === "fixed";
  const isTransformed = [style.transform, style.rotate, style.scale].some((value) => value && value !== "none");
  const isClipped = style.display !== "inline" && style.overflow !== "visible";
  return isPlaced || isTransformed || isClipped;
}

const isIcon = (element: Element): boolean => !element.hasChildNodes() && element.localName !== "wbr";

export function readContent(root: Element): Content {
  const content: Content = { text: "", runs: [], containers: [], skipped: [] };

  function append(text: string): Span {
    const start = content.text.length;
    content.text += text;
    return { start, end: content.text.length };
  }

  function readElement(element: Element): void {
    const style = getComputedStyle(element);
    if (element.localName === OVERLAY_TAG) return;
    if (style.display === "none") {
      content.containers.push(element);
    } else if (element.localName === "br") {
      append("\n");
    } else if (element.matches(UNCOPYABLE) || element.shadowRoot) {
      content.skipped.push(element);
      append(" ");
    } else if (element.matches(PICTURES) || isIcon(element)) {
      content.runs.push({ ...append(OBJECT_REPLACEMENT), element });
    } else if (hasOwnGeometry(style)) {
      content.skipped.push(element);
    } else {
      const boundary = style.display.startsWith("inline") || style.display === "contents" ? "" : "\n";
      content.containers.push(element);
      append(boundary);
      readChildren(element);
      append(boundary);
    }
  }

  function readChildren(element: Element): void {
    for (const child of element.childNodes) {
      if (child.nodeType === Node.ELEMENT_NODE) readElement(child as Element);
      if (child.nodeType !== Node.TEXT_NODE) continue;
      const node = child as Text;
      content.runs.push({ ...append(node.data), node, element });
    }
  }

  readChildren(root);
  return content;
}
