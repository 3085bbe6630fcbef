import { isViewport } from "./scroller.js";

/** Whether the writing mode runs leftward, or upward, on an axis. */
function textRunsBack({ writingMode, direction }: CSSStyleDeclaration, inline: boolean): boolean {
  if (!inline) return writingMode.endsWith("-rl");
  return (direction === "rtl") !== (writingMode === "sideways-lr");
}

function flexRunsBack({ display, flexDirection, flexWrap }: CSSStyleDeclaration, inline: boolean): boolean {
  if (!display.includes("flex")) return false;
  const isMainAxis = flexDirection.startsWith("row") === inline;
  return (isMainAxis ? flexDirection : flexWrap).endsWith("reverse");
}

export function hasVerticalText(style: CSSStyleDeclaration): boolean {
  return style.writingMode !== "horizontal-tb";
}

/** -1 where scrolling runs to the left or upward, and so has negative offsets. Otherwise 1. */
export function scrollSign(scroller: Element, horizontal: boolean): number {
  const viewport = isViewport(scroller);
  // The viewport takes its writing mode from the body.
  const style = getComputedStyle(viewport ? scroller.ownerDocument.body : scroller);
  const inline = horizontal !== hasVerticalText(style);
  const flipped = !viewport && flexRunsBack(style, inline);
  return textRunsBack(style, inline) === flipped ? 1 : -1;
}
