import { adoptSheet, CLIP_ATTRIBUTE } from "../sheet.js";

/** Clips an element at its sides, until the returned function is called. */
export function clipElement(element: Element, kind: "box" | "scroller"): () => void {
  adoptSheet(element);
  element.setAttribute(CLIP_ATTRIBUTE, kind);
  return () => element.removeAttribute(CLIP_ATTRIBUTE);
}

/** Whether the body paints nothing at its own edges, and places nothing by them. */
function isPlain(body: CSSStyleDeclaration, root: CSSStyleDeclaration): boolean {
  const hasBackground = ({ backgroundColor, backgroundImage }: CSSStyleDeclaration): boolean =>
    backgroundColor !== "rgba(0, 0, 0, 0)" || backgroundImage !== "none";
  // The body's background goes to the whole canvas, unless the root has its own.
  const paintsItself = hasBackground(body) && hasBackground(root);
  return !paintsItself && body.borderWidth === "0px" && body.boxShadow === "none" && body.position === "static";
}

/** Turns the body's side margins into padding, so that it spans the viewport and its content stays where it is. */
function widenBody({ body, documentElement }: Document): Animation {
  const { paddingLeft, paddingRight } = getComputedStyle(body);
  const box = body.getBoundingClientRect();
  const root = documentElement.getBoundingClientRect();
  const wide = {
    width: "auto",
    maxWidth: "none",
    marginLeft: "0",
    marginRight: "0",
    paddingLeft: `calc(${paddingLeft} + ${box.left - root.left}px)`,
    paddingRight: `calc(${paddingRight} + ${root.right - box.right}px)`,
  };
  const animation = body.animate([wide, wide], { fill: "both" });
  animation.persist();
  return animation;
}

/**
 * Clipping the viewport stops the wheel, but a phone would still zoom out to what overflows. So the body clips too,
 * where that shows no edge. The choice depends on the styles of both: `changed` is called when those may have.
 */
export function clipViewport(page: Document, changed: () => void): () => void {
  const { body, documentElement } = page;
  const bodyStyle = getComputedStyle(body);
  const rootStyle = getComputedStyle(documentElement);
  const spans = body.offsetWidth >= documentElement.clientWidth - 1;
  // A dialog locks the scroll with `overflow` on the body. That reaches the viewport only while the root has none.
  const bodyRulesViewport = rootStyle.overflow === "visible" && bodyStyle.overflow !== "visible";
  const stops: (() => void)[] = [];
  if (bodyRulesViewport) {
    stops.push(clipElement(body, "scroller"));
  } else {
    const widened = !spans && isPlain(bodyStyle, rootStyle) ? widenBody(page) : undefined;
    stops.push(clipElement(documentElement, "box"), () => widened?.cancel());
    if (spans || widened) stops.push(clipElement(body, "box"));
  }
  const attributes = new MutationObserver(changed);
  for (const element of [body, documentElement]) attributes.observe(element, { attributes: true });
  return () => {
    attributes.disconnect();
    for (const stop of stops) stop();
  };
}
