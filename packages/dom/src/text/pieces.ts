// Measures unsplit text, and groups what is to be drawn into the pieces that move.
import { warnOnce } from "@scrollreel/core/internal";
import { createAppearanceReader } from "./appearance.js";
import { union, type Box } from "./box.js";
import type { Content } from "./content.js";
import { measureFragments, type Fragment, type Surface } from "./fragments.js";
import { isHyphenated, panelsOf, partOf, type Part } from "./parts.js";
import { charactersOf, wordsOf, type Span } from "./segments.js";

export type SplitBy = "word" | "char" | "line";

export interface Piece {
  /** Its place in the stagger, from 0. The halves of a word that wraps are two pieces with one turn. */
  turn: number;
  box: Box;
  /** From back to front. */
  parts: Part[];
}

/** Each costs a measurement, an element and an animation. */
export const MOST_UNITS = 2000;

function unitsOf(text: string, by: SplitBy): Span[] {
  const units: Span[] = [];
  for (const unit of by === "char" ? charactersOf(text) : wordsOf(text)) {
    units.push(unit);
    if (units.length <= MOST_UNITS) continue;
    if (process.env.NODE_ENV !== "production") {
      const name = by === "char" ? "characters" : "words";
      warnOnce(`a SplitText has over ${MOST_UNITS} ${name}, so it is not animated. Give each paragraph its own.`);
    }
    return [];
  }
  return units;
}

/** In reading order. None if there is too much text. */
export function measurePieces(root: Element, content: Content, by: SplitBy, surface: Surface): Piece[] {
  const { text } = content;
  const appearanceOf = createAppearanceReader(root);
  const fragments = measureFragments(
    content,
    unitsOf(text, by),
    surface,
    (element) => appearanceOf(element).isUnderlined,
  );
  const pieces: Piece[] = [];
  const pieceOf = new Map<Fragment, Piece>();

  function pieceFor(fragment: Fragment, previous: Fragment | undefined): Piece {
    const last = pieces.at(-1);
    const sameLine = fragment.line === previous?.line;
    const sameTurn = by === "line" ? sameLine : fragment.unit === previous?.unit;
    if (last && sameLine && sameTurn) return last;
    const lastTurn = last?.turn ?? -1;
    const piece: Piece = { turn: sameTurn ? lastTurn : lastTurn + 1, box: fragment.box, parts: [] };
    pieces.push(piece);
    return piece;
  }

  for (const [index, fragment] of fragments.entries()) {
    const piece = pieceFor(fragment, fragments[index - 1]);
    const part = partOf(text, fragment, appearanceOf(fragment.run.element), surface);
    if (part.kind === "text" && isHyphenated(text, fragment, fragments[index + 1])) part.endsInHyphen = true;
    piece.parts.push(part);
    piece.box = union(piece.box, part.box);
    pieceOf.set(fragment, piece);
  }

  // Inner elements first, since each panel goes behind those before it.
  for (const element of Array.from(content.containers).reverse()) {
    for (const { owner, part } of panelsOf(element, fragments, surface)) {
      const piece = pieceOf.get(owner);
      if (!piece) continue;
      piece.parts.unshift(part);
      piece.box = union(piece.box, part.box);
    }
  }
  return pieces;
}
