// A played text as a server sends it. A server cannot measure, so each word is wrapped in inline elements, which wrap
// as the text does, to within rounding, and CSS lays a copy over it. As with a script, the copies move while the word's
// own ink is hidden.
import type { Plan } from "@scrollreel/core/internal";
import type { Planned } from "../drivers/binding.js";
import type { PlaySettings } from "../drivers/play-options.js";
import type { ProgressSource } from "../drivers/progress-source.js";
import { playedAnimation, servedRules, type ServedRules } from "../stylesheet/entrance.js";
import { FOCUSED } from "../stylesheet/text.js";
import { allPiecesRest } from "./at-rest.js";
import { onSameLine } from "./box.js";
import type { SplitShape } from "./overlay.js";
import { staggerTiming } from "./piece-bindings.js";
import { MOST_UNITS, type SplitBy } from "./pieces.js";
import { isUnspaced } from "./segments.js";

export const RUN_TAG = "scrollreel-run";
export const WORD_TAG = "scrollreel-word";
/** What a word's copy is positioned in. */
export const ANCHOR_TAG = "scrollreel-anchor";
export const INK_TAG = "scrollreel-ink";
export const COPY_TAG = "scrollreel-copy";
export const GLYPHS_TAG = "scrollreel-glyphs";
/** On each piece: its place in the stagger, from 0. */
export const TURN_VARIABLE = "--scrollreel-turn";

/** A run of white space, or a word up to the next place where a line may break. */
const SPACE_OR_WORD = /\s+|[^\s\-–—]*[-–—]+|[^\s\-–—]+/g;
/** Letters that stand alone. Other words stay whole, since a server and a browser might divide them differently. */
const SEPARABLE = /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{M}\p{P}\p{Sc}\p{Sm}0-9]+$/u;
const CHARACTER = /\P{M}\p{M}*/gu;

export interface ServedWord {
  text: string;
  /** None for white space. */
  pieces: { text: string; turn: number }[];
}

export interface WordSplitter {
  /** Call it with each text in turn. Nothing for one whose words only a dictionary can tell apart. */
  split(text: string): ServedWord[] | undefined;
  /** How many turns there have been. */
  turns(): number;
}

/** Lines are not known, so by line all the words have one turn. */
export function createWordSplitter(by: SplitBy): WordSplitter {
  let turn = -1;
  let isInWord = false;

  function piecesOf(text: string): ServedWord["pieces"] {
    const continuesWord = isInWord;
    isInWord = text.trim() !== "";
    if (!isInWord) return [];
    const texts = by === "char" && SEPARABLE.test(text) ? (text.match(CHARACTER) ?? []) : [text];
    const sharesTurn = by === "line" ? turn === 0 : by === "word" && continuesWord;
    const first = sharesTurn ? turn : turn + 1;
    turn = first + texts.length - 1;
    return texts.map((piece, index) => ({ text: piece, turn: first + index }));
  }

  return {
    split(text) {
      if (isUnspaced(text) || turn >= MOST_UNITS) return undefined;
      const words = Array.from(text.matchAll(SPACE_OR_WORD), ([word]) => ({ text: word, pieces: piecesOf(word) }));
      return turn < MOST_UNITS ? words : undefined;
    },
    turns: () => turn + 1,
  };
}

/** Elements that a browser draws with a line. */
const DECORATED = "a,abbr,del,ins,s,u";

/** Accents and italics reach out of the font's box. */
const MASK_MARGIN = ".14em";

/**
 * WebKit can crash on nested inline elements under `text-wrap: pretty`: https://webkit.org/b/306377. No rule can tell
 * that from `balance`, so both are off in the versions from before `grid-lanes`.
 */
const WHERE_PRETTY_CRASHES =
  "@supports (-webkit-nbsp-mode:space) and (text-wrap-style:pretty) and (not (display:grid-lanes))";

/** A last frame that is not the plain text stays until a script draws it. */
function fillOf(plan: Plan): FillMode {
  const entering = [...plan.tracks].filter(([, tracks]) => tracks.some(({ phase }) => phase === "in"));
  const atEnd = { in: 1, hold: 0, out: 0, through: 0, entering: true };
  return allPiecesRest({ ...plan, tracks: new Map(entering) }, atEnd) ? "backwards" : "both";
}

/** `turns` is how many the pieces take. With none, the text enters as one block. */
export function servedTextRules(
  planned: Planned,
  source: ProgressSource,
  play: PlaySettings,
  { mask, spread }: SplitShape,
  turns: number,
): ServedRules | undefined {
  const { duration, delay } = play;
  const { interval, run } = staggerTiming(spread, turns);
  const whole = delay + duration;
  const edges = mask ? `inset:-${MASK_MARGIN};padding:0 ${MASK_MARGIN};overflow:clip` : "inset:0";

  function pieceRules(root: string, keyframes: string, plan: Plan): string {
    const fill = fillOf(plan);
    const piece = `${root} ${GLYPHS_TAG}`;
    const showInk = (where: string): string =>
      `${where} ${INK_TAG}{opacity:1!important}${where} ${COPY_TAG}{opacity:0!important}`;
    return (
      `@keyframes ${keyframes}-ink{from,to{opacity:0}}@keyframes ${keyframes}-copy{from,to{opacity:1}}` +
      // The spaces are not hidden, and would show their share of an underline.
      `@keyframes ${keyframes}-line{from,to{text-decoration-color:transparent}}` +
      `${root}:is(${DECORATED}),${root} :is(${DECORATED}){animation:${keyframes}-line ${whole}ms ${fill}}` +
      `${WHERE_PRETTY_CRASHES}{${root}{text-wrap-style:auto!important}}` +
      // Without this, Chromium takes the space before a copy for one before a block, and keeps it from screen readers.
      `${root} ${WORD_TAG}:before{content:""}` +
      `${root} ${ANCHOR_TAG}{position:relative}` +
      // Firefox needs a `wbr` to break after a hyphen that a positioned element follows. Chromium would break at one
      // even under `white-space: nowrap`.
      `${root} ${WORD_TAG}>wbr{display:none}@supports (-moz-appearance:none){${root} ${WORD_TAG}>wbr{display:inline}}` +
      `${root} ${INK_TAG}{animation:${keyframes}-ink ${whole}ms ${fill}}` +
      // Containment keeps a piece that travels from making anything scroll.
      `${root} ${COPY_TAG}{position:absolute;${edges};display:flex;contain:layout size;white-space:pre;text-indent:0;` +
      `text-align:start;pointer-events:none;opacity:0;animation:${keyframes}-copy ${whole}ms ${fill}}` +
      `${piece}{flex:auto;min-width:0;align-content:unsafe center;` +
      `animation:${playedAnimation(keyframes, { ...play, duration: run * duration }, fill)};` +
      `animation-delay:calc(${delay}ms + var(${TURN_VARIABLE},0)*${interval * duration}ms)}` +
      `${piece}:after{content:attr(data-text)}` +
      // An unseen letter, so that `text-transform: capitalize` does not take each character for a word.
      `${piece}+${GLYPHS_TAG}:before{content:"a";font-size:0;line-height:0;letter-spacing:0}` +
      showInk(root + FOCUSED) +
      `@media (forced-colors:active){${showInk(root)}}`
    );
  }

  const blockRule = (root: string, keyframes: string, plan: Plan): string =>
    `${root}{animation:${playedAnimation(keyframes, play, fillOf(plan))}}`;
  return servedRules(planned, source, turns > 0 ? pieceRules : blockRule);
}

/** The pieces of each line, now that the browser has wrapped the text. */
function piecesByLine(root: Element): Element[][] {
  const isVertical = getComputedStyle(root).writingMode !== "horizontal-tb";
  const lines: Element[][] = [];
  let previous: DOMRect | undefined;
  for (const word of root.querySelectorAll(ANCHOR_TAG)) {
    const box = word.getBoundingClientRect();
    if (!previous || !onSameLine(previous, box, isVertical)) lines.push([]);
    lines.at(-1)?.push(...word.querySelectorAll(GLYPHS_TAG));
    previous = box;
  }
  return lines;
}

/** Gives each line its turn, if the first could still have it. A line waits as far in as it has come, so nothing jumps. */
export function staggerServedLines(root: Element, spread: number): void {
  const lines = piecesByLine(root).map((pieces) => pieces.flatMap((piece) => piece.getAnimations()));
  const first = lines[0]?.[0];
  const { delay = 0, duration, progress, iterations } = first?.effect?.getComputedTiming() ?? {};
  const { interval, run } = staggerTiming(spread, lines.length);
  const now = Number(first?.currentTime);
  const whole = Number(duration);
  if (typeof progress !== "number" || iterations !== 1 || now >= delay + whole * run) return;
  for (const [turn, animations] of lines.entries()) {
    const start = delay + whole * interval * turn;
    const from = Math.max(now, start);
    const left = 1 - progress;
    const timing = {
      delay: from,
      duration: (start + whole * run - from) / left,
      iterationStart: progress,
      iterations: left,
    };
    for (const { effect } of animations) effect?.updateTiming(timing);
  }
}
