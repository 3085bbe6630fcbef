// Wraps the words of a played text, for as long as the stylesheet that a server has sent is playing it.
import { cloneElement, createElement, Fragment, isValidElement, type ReactNode } from "react";
import {
  ANCHOR_TAG,
  COPY_TAG,
  createWordSplitter,
  GLYPHS_TAG,
  INK_TAG,
  RUN_TAG,
  TURN_VARIABLE,
  WORD_TAG,
  type ServedWord,
  type SplitBy,
} from "@scrollreel/dom/internal";

/** Elements that hold nothing but running text. */
const TEXT_TAGS: readonly unknown[] =
  "a abbr b bdi br cite code del dfn em i ins kbd mark q s small span strong sub sup time u".split(" ");

/** Any of these may keep an element from a screen reader. */
const HIDING_PROPS: readonly string[] = ["aria-hidden", "className", "hidden", "style"];

function wrapWord({ text, pieces }: ServedWord): ReactNode {
  if (pieces.length === 0) return text;
  const copies = pieces.map((piece) =>
    createElement(GLYPHS_TAG, { "data-text": piece.text, style: { [TURN_VARIABLE]: piece.turn } }),
  );
  // Only words that run left to right have several pieces.
  const copy = createElement(
    COPY_TAG,
    { "aria-hidden": "true", dir: pieces.length > 1 ? "ltr" : undefined },
    ...copies,
  );
  // The copy is first, since under `text-wrap: balance` Chromium would put one that follows its word on the next line.
  const anchor = createElement(ANCHOR_TAG, null, copy, createElement(INK_TAG, null, text));
  return createElement(WORD_TAG, null, anchor, /[-–—]$/.test(text) && createElement("wbr"));
}

/**
 * In a flex or grid container a run of text is one item, and must stay one. A leading space stays outside, since under
 * `text-wrap: balance` Chromium would not break the line at the one in `<b>a</b><run> <word>b</word></run>`.
 */
function wrapRun(words: readonly ServedWord[]): ReactNode {
  const nodes = words.map(wrapWord);
  const leadingSpace = nodes[0] === " " ? nodes.shift() : null;
  return createElement(Fragment, null, leadingSpace, createElement(RUN_TAG, null, ...nodes));
}

const isText = (node: ReactNode): node is string | number => typeof node === "string" || typeof node === "number";

/** Moves each run of texts into the place of its last. */
function joinTexts(nodes: readonly ReactNode[]): ReactNode[] {
  const joined = [...nodes];
  for (const [index, node] of nodes.entries()) {
    const before = joined[index - 1];
    if (!isText(before) || !isText(node)) continue;
    joined[index - 1] = null;
    joined[index] = `${before}${node}`;
  }
  return joined;
}

interface LazyNode {
  $$typeof: symbol;
  _init(payload: unknown): ReactNode;
  _payload: unknown;
}

/**
 * What a server component passes may reach the browser as a lazy node, where the server had the element itself. Both
 * must wrap the same words. `Children` unwraps one too, but React 18's throws on it.
 */
function unwrapLazy(node: ReactNode): ReactNode {
  const lazy = node as unknown as LazyNode | null | undefined;
  return lazy?.$$typeof === Symbol.for("react.lazy") ? unwrapLazy(lazy._init(lazy._payload)) : node;
}

export interface ServedWords {
  children: ReactNode;
  /** How many turns the pieces take. It is 0 where the text has to enter as one block, as with a component in it. */
  turns: number;
  /** The plain text, if its words were wrapped and all of it is sure to be read aloud. */
  text?: string;
}

/** Only strings are replaced, so that every element keeps its place, and React keeps its node when the words go. */
export function wrapWords(children: ReactNode, by: SplitBy): ServedWords {
  const splitter = createWordSplitter(by);
  let isAllText = true;
  let mayHideText = false;
  let text = "";

  function wrap(child: ReactNode): ReactNode {
    const node = unwrapLazy(child);
    // React takes a list and a fragment for the same thing, and asks for no keys in this one.
    if (Array.isArray(node)) return createElement(Fragment, null, ...joinTexts(node.map(unwrapLazy)).map(wrap));
    if (isText(node)) {
      const words = splitter.split(String(node));
      text += node;
      isAllText &&= words !== undefined;
      if (!words?.some(({ pieces }) => pieces.length > 0)) return node;
      return wrapRun(words);
    }
    if (typeof node !== "object" || node === null) return node;
    if (!isValidElement<{ children?: ReactNode }>(node) || (node.type !== Fragment && !TEXT_TAGS.includes(node.type))) {
      isAllText = false;
      return node;
    }
    if (node.type === "br") text += " ";
    mayHideText ||= HIDING_PROPS.some((name) => name in node.props);
    const inner = node.props.children;
    // An empty element is an icon, or holds raw HTML.
    if (inner === undefined) isAllText &&= node.type === "br";
    return inner === undefined ? node : cloneElement(node, undefined, wrap(inner));
  }

  const wrapped = wrap(children);
  if (!isAllText) return { children, turns: 0 };
  return { children: wrapped, turns: splitter.turns(), text: mayHideText ? undefined : text };
}
