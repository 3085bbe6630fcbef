import { linear } from "../easing/curves.js";
import { phaseSpan, phasesAt, type Marks } from "../phases.js";
import type { CssValue } from "./model.js";
import { valueAt, type Plan } from "./plan.js";
import type { Track } from "./track.js";

type Sample = [position: number, value: CssValue | undefined];

/** A value is held for this many pixels around an edge, since a browser's scroll time is not exact. */
const PLATEAU = 0.1;
/** A jump at an edge becomes a ramp that ends this far off. Chromium counts 0.5 px from the scroll's end as the end. */
const RAMP = 0.75;
/** How far an eased track may stray from its curve, as a share of the gap between two keyframes. */
const TOLERANCE = 4e-4;

/** Points in a track's range, from 0 to 1, between which its value is as good as linear. */
function bends(track: Track, from: number, to: number, finest: number): number[] {
  const place = (share: number): number => track.ease(from + (to - from) * share) * track.gaps;
  const [start, end] = [place(0), place(1)];
  // Two uneven probes, since a symmetric curve passes through its own midpoint.
  const straight =
    Math.abs(Math.floor(start) - Math.floor(end)) * Math.abs(start - end) < TOLERANCE &&
    [0.3, 0.6].every((share) => Math.abs(place(share) - start - (end - start) * share) < TOLERANCE);
  const middle = (from + to) / 2;
  return to - from < finest || (straight && to - from < 0.1)
    ? [to]
    : [...bends(track, from, middle, finest), ...bends(track, middle, to, finest)];
}

/** A property's values at the scroll positions between which a browser may mix them linearly, in rising order. */
export function keyframesOf(plan: Plan, property: string, marks: Marks): Sample[] {
  // For each position, the position whose value it takes.
  const samples = new Map<number, number>();
  for (const track of plan.tracks[property]!) {
    const [first, last] = phaseSpan(marks, track.phase);
    const [from, to] = track.range.map((share) => first + (last - first) * share) as [number, number];
    const inner =
      track.ease === linear || !track.gaps
        ? Array.from({ length: track.gaps }, (_, gap) => gap / track.gaps)
        : bends(track, 0, 1, PLATEAU / (to - from));
    for (const at of inner.map((share) => from + (to - from) * share)) samples.set(at, at);
    for (const edge of [from, to, marks.inStart, marks.inEnd, marks.outStart, marks.outEnd]) {
      // A steep easing may bend within the plateau, so the edge needs a sample too.
      for (const side of [-1, 0, 1])
        samples.set(edge + side * PLATEAU, edge).set(edge + side * RAMP, edge + side * RAMP);
    }
  }
  return (
    [...samples]
      .sort((a, b) => a[0] - b[0])
      .map(([position, like]): Sample => [position, valueAt(plan, property, phasesAt(like, marks))])
      // A browser styles every keyframe of every element as a page wakes, so a run of one value keeps only its ends.
      .filter(([, value], index, all) => [-1, 1].some((side) => !all[index + side] || all[index + side]![1] !== value))
  );
}
