// Divides a property's tracks among CSS animations. `through` cannot share keyframes with the other phases, since
// where it stands when they begin depends on the scene's length. So it gets an animation of its own, and the browser
// stacks the two.
import type { Marks, Plan, Track } from "@scrollreel/core/internal";

/** Tracks of one property that can share keyframes. Later layers lie on earlier ones. */
export interface TrackLayer {
  tracks: Track[];
  /** Whether it composes with what lies beneath, instead of replacing it. */
  additive: boolean;
  /** Whether `through` lies beneath, and shows wherever this layer does not apply. */
  coversThrough: boolean;
}

export const isThrough = (track: Track): boolean => track.phase === "through";

/** A plan that is left with some of its tracks, or with changed ones. */
export function withTracks(plan: Plan, change: (tracks: readonly Track[]) => readonly Track[]): Plan {
  const changed = Array.from(plan.tracks, ([property, tracks]) => [property, change(tracks)] as const);
  return { ...plan, tracks: new Map(changed.filter(([, tracks]) => tracks.length > 0)) };
}

/** Transforms that only the browser can mix cannot be joined as text either. */
const canJoin = (one: Track, other: Track): boolean => one.exact && other.exact && isThrough(one) === isThrough(other);

function composingLayers(tracks: readonly Track[]): TrackLayer[] {
  const layers: TrackLayer[] = [];
  for (const track of tracks) {
    const last = layers.at(-1);
    if (last?.tracks.every((other) => canJoin(track, other))) last.tracks.push(track);
    else layers.push({ tracks: [track], additive: last !== undefined, coversThrough: false });
  }
  return layers;
}

/** Within one animation, a phase wins over `through` only while it is under way. */
function whileUnderWay(track: Track, { inEnd, outStart, outEnd }: Marks): Track {
  if (track.phase === "in") return track;
  if (track.phase === "out") return { ...track, turn: { from: Number.MIN_VALUE, until: Infinity } };
  // A hold stands at its ends before and after, so only as a share of the whole can it be told to apply just within them.
  const whole = (share: number): number => (inEnd + (outStart - inEnd) * share) / outEnd;
  const turn = { from: whole(track.turn.from), until: whole(Math.min(track.turn.until, 1)) + Number.EPSILON };
  return { ...track, phase: "through", range: [whole(track.range[0]), whole(track.range[1])], turn };
}

function replacingLayers(tracks: readonly Track[], marks: Marks): TrackLayer[] {
  const through = tracks.findLast(isThrough);
  if (!through) return [{ tracks: [...tracks], additive: false, coversThrough: false }];
  const rivals = tracks
    .filter((track) => !isThrough(track) && track.order >= through.order)
    .map((track) => (track.order === through.order ? whileUnderWay(track, marks) : track));
  return [
    { tracks: tracks.filter(isThrough), additive: false, coversThrough: false },
    { tracks: rivals, additive: false, coversThrough: true },
  ];
}

export function layersOf(property: string, tracks: readonly Track[], marks: Marks): TrackLayer[] {
  return property === "transform" ? composingLayers(tracks) : replacingLayers(tracks, marks);
}
