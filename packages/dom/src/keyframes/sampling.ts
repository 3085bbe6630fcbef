// Chooses the scroll positions between which a property is as good as linear.
import { linear } from "@scrollreel/core";
import { phaseSpan, type Marks, type Track } from "@scrollreel/core/internal";

export interface Sample {
  position: number;
  /** The position whose value it takes: its own, or that of the edge beside it. */
  source: number;
}

/** A value is held for this many pixels around an edge, since a browser's scroll time is not exact. */
const PLATEAU = 0.1;
/** A jump at an edge becomes a ramp that ends this far off. Chromium counts 0.5 px from the scroll's end as the end. */
const RAMP = 0.75;
/** How far an eased track may stray from its curve, as a share of the segment between two keyframes. */
const TOLERANCE = 4e-4;
/** The longest share of a range that is taken for straight, so that no short wiggle is missed. */
const LONGEST_STRAIGHT = 0.1;
/** A smaller step of an easing is not worth a plateau. */
const SMALLEST_JUMP = 0.01;
const JUMP_PRECISION = 1e-9;

function isStraight(track: Track, from: number, to: number): boolean {
  const placeAt = (share: number): number => track.ease(from + (to - from) * share) * track.segments.length;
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
  if (track.ease === linear || !track.moves) return track.segments.map((_, index) => index / track.segments.length);
  return subdivide(track, 0, 1, PLATEAU / length);
}

/** A share that is safely past a jump of the easing, as in `steps()`, if there is one in a short stretch. */
function jumpWithin({ ease }: Track, from: number, to: number): number | undefined {
  let before = from;
  let after = to;
  while (Math.abs(ease(after) - ease(before)) >= SMALLEST_JUMP) {
    if (after - before < JUMP_PRECISION) return after + JUMP_PRECISION;
    const middle = (before + after) / 2;
    if (ease(middle) === ease(before)) before = middle;
    else after = middle;
  }
  return undefined;
}

/** Scroll positions at which a track bends, and those at which it may jump. */
function landmarksOf(track: Track, marks: Marks): { bends: number[]; edges: number[] } {
  const [first, last] = phaseSpan(marks, track.phase);
  const from = first + (last - first) * track.range[0];
  const to = first + (last - first) * track.range[1];
  const positionOf = (share: number): number => from + (to - from) * share;
  const bends = bendsOf(track, to - from);
  const jumps = bends.flatMap((share, index) => jumpWithin(track, bends[index - 1] ?? 0, share) ?? []);
  return { bends: bends.map(positionOf), edges: [from, to, ...jumps.map(positionOf)] };
}

/** In rising order. */
export function samplesOf(tracks: readonly Track[], marks: Marks): Sample[] {
  const landmarks = tracks.map((track) => landmarksOf(track, marks));
  const edges = [marks.inStart, marks.inEnd, marks.outStart, marks.outEnd, ...landmarks.flatMap((each) => each.edges)];
  const ramps = edges.flatMap((edge) => [edge - RAMP, edge + RAMP]);
  const sources = new Map<number, number>();
  for (const position of [...landmarks.flatMap((each) => each.bends), ...ramps]) {
    if (edges.every((edge) => Math.abs(position - edge) > PLATEAU)) sources.set(position, position);
  }
  // Of two edges that differ only by rounding, the later has the value that holds from there on.
  for (const edge of edges) {
    const source = Math.max(...edges.filter((other) => Math.abs(other - edge) < PLATEAU));
    for (const position of [edge - PLATEAU, edge, edge + PLATEAU]) sources.set(position, source);
  }
  const samples = Array.from(sources, ([position, source]) => ({ position, source }));
  return samples.sort((a, b) => a.position - b.position);
}
