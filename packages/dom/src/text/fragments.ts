// Asks the browser where it has put each word or character of the unsplit text.
import { heightOf, onSameLine, touches, union, widthOf, type Box } from "./box.js";
import type { Content, Run, TextRun } from "./content.js";
import type { ToBox } from "./coordinates.js";
import { graphemesOf, type Span } from "./segments.js";

interface Placed extends Span {
  box: Box;
}

/** As much of a unit as has one style, and lies on one line in one direction. */
export interface Fragment extends Placed {
  run: Run;
  /** Which word or character it belongs to. */
  unit: number;
  /** Counted from 0. */
  line: number;
  /** The white space after a unit, which shows if it is underlined. */
  isSpace: boolean;
}

export interface Surface {
  toBox: ToBox;
  /** Whether lines run down the page. */
  vertical: boolean;
}

/** Collapsed white space has rectangles too, thinner than this many pixels. */
const THINNEST = 0.05;

const isVisible = (box: Box): boolean => widthOf(box) > THINNEST && heightOf(box) > THINNEST;

function boxesOf({ node, start }: TextRun, span: Span, { toBox }: Surface): Box[] {
  const range = node.ownerDocument.createRange();
  range.setStart(node, span.start - start);
  range.setEnd(node, span.end - start);
  return Array.from(range.getClientRects(), toBox).filter(isVisible);
}

/** Beside a hyphen that it has added, a browser may count the hyphen's rectangle with the character's. */
function characterBox(boxes: readonly Box[], vertical: boolean): Box | undefined {
  const last = boxes.at(-1);
  return last && boxes.find((box) => onSameLine(box, last, vertical));
}

/** A span that wraps or changes direction is measured by the character, and put together again where those touch. */
function placeBrokenText(text: string, run: TextRun, span: Span, surface: Surface): Placed[] {
  const stretches: Placed[] = [];
  let previous: Box | undefined;
  for (const character of graphemesOf(text, span)) {
    const box = characterBox(boxesOf(run, character, surface), surface.vertical);
    if (!box) continue;
    const stretch = stretches.at(-1);
    if (stretch && previous && touches(previous, box) && onSameLine(previous, box, surface.vertical)) {
      stretch.end = character.end;
      stretch.box = union(stretch.box, box);
    } else {
      stretches.push({ ...character, box });
    }
    previous = box;
  }
  return stretches;
}

function place(text: string, run: Run, span: Span, surface: Surface): Placed[] {
  const boxes = run.node ? boxesOf(run, span, surface) : [surface.toBox(run.element.getBoundingClientRect())];
  if (run.node && boxes.length > 1) return placeBrokenText(text, run, span, surface);
  return boxes.filter(isVisible).map((box) => ({ ...span, box }));
}

/** The part of a span that lies in each run. */
function* overlaps(runs: readonly Run[], span: Span): Generator<{ run: Run; part: Span }> {
  for (const run of runs) {
    if (run.start >= span.end) return;
    const part = { start: Math.max(span.start, run.start), end: Math.min(span.end, run.end) };
    if (part.start < part.end) yield { run, part };
  }
}

/** The fragments of all units, in reading order. Spaces are measured only in elements for which `showsSpaces` holds. */
export function measureFragments(
  { text, runs }: Content,
  units: readonly Span[],
  surface: Surface,
  showsSpaces: (element: Element) => boolean,
): Fragment[] {
  const fragments: Fragment[] = [];
  let line = 0;
  let lastOnLine: Box | undefined;

  function add(run: Run, span: Span, unit: number, isSpace: boolean): void {
    for (const placed of place(text, run, span, surface)) {
      // An ornament that is placed under a word, say, begins no line.
      const isInFlow = run.node !== undefined || getComputedStyle(run.element).position !== "absolute";
      if (isInFlow) {
        if (lastOnLine && !onSameLine(lastOnLine, placed.box, surface.vertical)) line += 1;
        lastOnLine = placed.box;
      }
      fragments.push({ ...placed, run, unit, line, isSpace });
    }
  }

  for (const [index, unit] of units.entries()) {
    for (const { run, part } of overlaps(runs, unit)) add(run, part, index, false);
    const gap = { start: unit.end, end: units[index + 1]?.start ?? unit.end };
    for (const { run, part } of overlaps(runs, gap)) if (showsSpaces(run.element)) add(run, part, index, true);
  }
  return fragments;
}
