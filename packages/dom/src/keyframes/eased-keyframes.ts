// Keyframes that leave all mixing to the browser: they hold the author's own values, and an easing says how far
// between two of them each scroll position is.
import {
  blendAt,
  layersAt,
  lerp,
  phasesAt,
  type Marks,
  type Plan,
  type Segment,
  type Track,
} from "@scrollreel/core/internal";
import type { ScrollKeyframe } from "./keyframes.js";
import { samplesOf } from "./sampling.js";

interface Point {
  position: number;
  track: Track;
  /** The eased progress through the track's range. */
  eased: number;
}

interface Stop {
  position: number;
  share: number;
}

/** A stretch of the scroll that stays between the same two keyframes. */
interface Stretch {
  segment: Segment;
  start: number;
  end: number;
  stops: Stop[];
}

function pointsOf(plan: Plan, property: string, marks: Marks, after: number): Point[] {
  const points: Point[] = [];
  for (const { position, source } of samplesOf(plan.tracks.get(property) ?? [], marks)) {
    const layer = layersAt(plan, property, phasesAt(source, marks)).at(-1);
    if (layer && position > after)
      points.push({ position, track: layer.track, eased: layer.track.ease(layer.progress) });
  }
  return points;
}

function stretchBetween(from: Point, to: Point): Stretch {
  const { track } = from;
  // Where another track takes over, this one holds its value until then.
  const last = to.track === track ? to.eased : from.eased;
  const constant = track.at(0) ?? "";
  const middle = blendAt(track.segments, (from.eased + last) / 2) ?? {
    segment: { from: constant, to: constant },
    share: 0,
  };
  const reach = ((last - from.eased) / 2) * track.segments.length;
  const stops = [
    { position: from.position, share: middle.share - reach },
    { position: to.position, share: middle.share + reach },
  ];
  return { segment: middle.segment, start: from.position, end: to.position, stops };
}

function stretchesOf(points: readonly Point[], { inStart, inEnd, outStart, outEnd }: Marks): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [index, point] of points.entries()) {
    const next = points[index + 1];
    if (!next) break;
    const stretch = stretchBetween(point, next);
    const previous = stretches.at(-1);
    // No easing spans two phases, so that the keyframes hold for phases of other lengths too.
    const startsPhase = [inStart, inEnd, outStart, outEnd].includes(stretch.start);
    if (previous?.segment === stretch.segment && !startsPhase) {
      previous.end = stretch.end;
      previous.stops.push(...stretch.stops.slice(1));
    } else {
      stretches.push(stretch);
    }
  }
  return stretches;
}

function easingOf({ start, end, stops }: Stretch): string {
  const spelt = stops.map(({ position, share }) => {
    return `${lerp(0, 1, share)} ${lerp(0, 100, (position - start) / (end - start))}%`;
  });
  return `linear(${spelt.join(", ")})`;
}

/** In rising order, after the position `after`. Only the last layer counts, so transforms are not composed. */
export function easedKeyframesOf(plan: Plan, property: string, marks: Marks, after = -Infinity): ScrollKeyframe[] {
  return stretchesOf(pointsOf(plan, property, marks, after), marks).flatMap((stretch) => [
    { position: stretch.start, value: stretch.segment.from, easing: easingOf(stretch) },
    { position: stretch.end, value: stretch.segment.to },
  ]);
}
