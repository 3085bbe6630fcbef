// What to draw for each fragment, worked out while the original is still on show.
import { backgroundOf, panelOf, type Appearance, type Declarations } from "./appearance.js";
import { heightOf, holdsCentre, widthOf, type Box } from "./box.js";
import type { Fragment, Surface } from "./fragments.js";
import { isUnspaced } from "./segments.js";

/** A background and a border, in a box. */
export interface Panel {
  box: Box;
  style: Declarations;
}

export interface TextPart {
  kind: "text";
  box: Box;
  text: string;
  language: string;
  style: Declarations;
  endsInHyphen?: boolean;
  /** A background that shows through the letters. */
  gradient?: Panel;
}

export interface PicturePart {
  kind: "picture";
  box: Box;
  original: Element;
  style: Declarations;
}

export type Part = TextPart | PicturePart | (Panel & { kind: "panel" });

const SOFT_HYPHEN = "\u00AD";
const LETTER = /\p{L}/u;
const LETTERS_MEET = /^[\p{L}\p{M}]\p{L}$/u;
const ENDS_WITHIN_WORD = /[\p{L}\p{M}\p{N}'’]$/u;

/** Whether the browser has put a hyphen between two fragments. No API tells, so this follows the rules of `hyphens`. */
export function isHyphenated(text: string, fragment: Fragment, next: Fragment | undefined): boolean {
  if (!next || next.line === fragment.line) return false;
  const { hyphens } = getComputedStyle(fragment.run.element);
  const around = text.slice(fragment.end - 1, next.start + 1);
  if (hyphens !== "none" && around.includes(SOFT_HYPHEN)) return true;
  return hyphens === "auto" && LETTERS_MEET.test(around) && !isUnspaced(around);
}

/** `text-transform: capitalize`, which a browser cannot apply to part of a word, or to words that nothing separates. */
function capitalize(text: string, { start, end }: Fragment): string {
  return text.slice(start, end).replace(/\p{L}/gu, (letter, offset: number) => {
    const before = text.slice(Math.max(start + offset - 2, 0), start + offset);
    return ENDS_WITHIN_WORD.test(before) ? letter : letter.toUpperCase();
  });
}

/** Styles that keep a fragment, set on its own, as it was among its neighbours. */
function contextStyle(text: string, { start, end, box, isSpace }: Fragment, vertical: boolean): Declarations {
  // The box is as high as the font, so a line of that height puts the baseline where it was.
  const style: Declarations = { "line-height": `${vertical ? widthOf(box) : heightOf(box)}px` };
  // Letters tell their own direction, and that of the punctuation beside them.
  if (LETTER.test(text.slice(start, end))) style["unicode-bidi"] = "plaintext";
  if (isSpace) {
    // A space in justified text is wider than usual, so it is stretched and then cut to size.
    const length = `${vertical ? heightOf(box) : widthOf(box)}px`;
    style["letter-spacing"] = length;
    style["inline-size"] = length;
    style[vertical ? "overflow-y" : "overflow-x"] = "clip";
  }
  return style;
}

export function partOf(
  text: string,
  fragment: Fragment,
  appearance: Appearance,
  surface: Surface,
): TextPart | PicturePart {
  const { run, box, start, end, isSpace } = fragment;
  if (!run.node) return { kind: "picture", box, original: run.element, style: appearance.text };
  const { gradient, language } = appearance;
  const part: TextPart = {
    kind: "text",
    box,
    text: isSpace ? " " : text.slice(start, end),
    language,
    style: { ...appearance.text, ...contextStyle(text, fragment, surface.vertical) },
    gradient: gradient && { box: surface.toBox(gradient.getBoundingClientRect()), style: backgroundOf(gradient) },
  };
  if (!isSpace && getComputedStyle(run.element).textTransform === "capitalize") {
    part.text = capitalize(text, fragment);
    part.style["text-transform"] = "none";
  }
  return part;
}

/** An element's background on each of its lines, with the first fragment that lies on it. */
export function* panelsOf(
  element: Element,
  fragments: readonly Fragment[],
  { toBox }: Surface,
): Generator<{ owner: Fragment; part: Part }> {
  const style = panelOf(element);
  if (!style) return;
  for (const box of Array.from(element.getClientRects(), toBox)) {
    const owner = fragments.find(
      (fragment) => holdsCentre(box, fragment.box) && element.contains(fragment.run.element),
    );
    if (owner) yield { owner, part: { kind: "panel", box, style } };
  }
}
