// Chooses the scroll positions between which a property is as good as linear.
import { linear } from "../easing/curves.js";
import { phaseSpan, type Marks } from "../phases.js";
import type { Track } from "./track.js";

export interface Sample {
  position: number;
  /** The position whose value it takes: its own, or that of the edge beside it. */
  source: number;
}

/** A value is held for this many pixels around an edge, since a browser's scroll time is not exact. */
const PLATEAU = 0.1;
/** A jump at an edge becomes a ramp that ends this far off. Chromium counts 0.5 px from the scroll's end as the end. */
const RAMP = 0.75;
/** How far an eased track may stray from its curve, as a share of the gap between two keyframes. */
const TOLERANCE = 4e-4;
/** The longest share of a range that is taken for straight, so that no short wiggle is missed. */
const LONGEST_STRAIGHT = 0.1;

function isStraight(track: Track, from: number, to: number): boolean {
  const placeAt = (share: number): number => track.ease(from + (to - from) * share) * track.gaps.length;
  const start = placeAt(0);
  const end = placeAt(1);
  const passesKeyframe = Math.floor(start) !== Math.floor(end) && Math.abs(start - end) >= TOLERANCE;
  // Two uneven probes, since a symmetric curve passes through its own midpoint.
  const onLine = [0.3, 0.6].every((share) => Math.abs(placeAt(share) - start - (end - start) * share) < TOLERANCE);
  return !passesKeyframe && onLine;
}

/** Halves a stretch of a track's range until each piece is straight, and gives the end of each. */
function subdivide(track: Track, from: number, to: number, finest: number): number[] {
  const length = to - from;
  if (length < finest || (length < LONGEST_STRAIGHT && isStraight(track, from, to))) return [to];
  const middle = (from + to) / 2;
  return [...subdivide(track, from, middle, finest), ...subdivide(track, middle, to, finest)];
}

/** The shares of its range at which a track bends. `length` is the range in pixels. */
function bendsOf(track: Track, length: number): number[] {
  if (track.ease === linear || !track.moves) return track.gaps.map((_, index) => index / track.gaps.length);
  return subdivide(track, 0, 1, PLATEAU / length);
}

/** In rising order. */
export function samplesOf(tracks: readonly Track[], marks: Marks): Sample[] {
  const sources = new Map<number, number>();
  const edges = new Set([marks.inStart, marks.inEnd, marks.outStart, marks.outEnd]);
  for (const track of tracks) {
    const [first, last] = phaseSpan(marks, track.phase);
    const from = first + (last - first) * track.range[0];
    const to = first + (last - first) * track.range[1];
    edges.add(from).add(to);
    for (const share of bendsOf(track, to - from)) {
      const position = from + (to - from) * share;
      sources.set(position, position);
    }
  }
  for (const edge of edges) {
    // A steep easing may bend within the plateau, so the edge itself needs a sample too.
    for (const position of [edge - PLATEAU, edge, edge + PLATEAU]) sources.set(position, edge);
    for (const position of [edge - RAMP, edge + RAMP]) sources.set(position, position);
  }
  const samples = Array.from(sources, ([position, source]) => ({ position, source }));
  return samples.sort((a, b) => a.position - b.position);
}
