// Where in a story the reader may rest, and which of those places a scroll that has ended is taken on to.
import { between, clamp } from "@scrollreel/core/internal";
import type { MeasuredMember } from "../scroll/group.js";
import type { Layout } from "../scroll/layout.js";

export type Snap = "none" | "proximity" | "mandatory";

/** A place in a story, which outlives a change of layout. */
export interface StoryPlace {
  page: number;
  /** How far through the page's hold, from 0 to 1. */
  share: number;
}

export interface Gesture {
  /** Where it ended. */
  position: number;
  /** The direction of its last movement. */
  forward: boolean;
  /** Its whole length, in pixels. */
  travel: number;
}

interface Rest extends StoryPlace {
  position: number;
  layout: Layout;
  /** The reader may also stay anywhere between this and the next. */
  free: boolean;
}

/** Screens within which a rest is close. */
const PROXIMITY = 0.3;
/** Scroll positions are rounded to device pixels, so this close is there. */
const SLACK_PX = 1.5;

export function positionInHold({ marks }: Layout, share: number): number {
  return marks.inEnd + (marks.outStart - marks.inEnd) * clamp(share);
}

/** The place of a position that is in some page's hold. */
export function placeAt(pages: readonly MeasuredMember[], position: number): StoryPlace | undefined {
  const page = pages.findIndex(({ layout }) => position < layout.marks.outStart + SLACK_PX);
  const marks = pages[page]?.layout.marks;
  if (!marks || position < marks.inEnd - SLACK_PX) return undefined;
  return { page, share: position > marks.inEnd + SLACK_PX ? between(position, marks.inEnd, marks.outStart) : 0 };
}

/** The two ends of a page's hold, and its stops. A hold without stops does not snap. */
function restsOf({ layout, stops }: MeasuredMember, page: number): Rest[] {
  const named = Object.values(stops ?? {}).map((share) => clamp(share));
  const shares = [0, ...named.sort((a, b) => a - b), 1];
  return shares.map((share) => {
    const free = named.length === 0 && share === 0;
    return { page, share, layout, position: positionInHold(layout, share), free };
  });
}

/** The rests on either side of a position from which snap moves on. Nothing outside the story does. */
function restsAround(pages: readonly MeasuredMember[], position: number): [before: Rest, after: Rest] | undefined {
  const rests = pages.flatMap(restsOf);
  const next = rests.findIndex((rest) => rest.position + SLACK_PX > position);
  const [before, after] = [rests[next - 1], rests[next]];
  if (!before || !after || before.free || position > after.position - SLACK_PX) return undefined;
  const blockBetween = after.layout.top - before.layout.marks.outEnd > SLACK_PX;
  return blockBetween ? undefined : [before, after];
}

/** Where snap takes a scroll that has ended, if anywhere. */
export function snapTarget(snap: Snap, pages: readonly MeasuredMember[], gesture: Gesture): StoryPlace | undefined {
  const around = snap === "none" ? undefined : restsAround(pages, gesture.position);
  if (!around) return undefined;
  const [before, after] = around;
  const [ahead, behind] = gesture.forward ? [after, before] : [before, after];
  const close = after.layout.screen * PROXIMITY;
  const isClose = (rest: Rest): boolean => Math.abs(rest.position - gesture.position) < close;
  if (snap === "mandatory" || isClose(ahead)) return ahead;
  // Turning back is only for a long throw that overshot a little. After a short one it would trap the reader.
  return isClose(behind) && gesture.travel > 2 * close ? behind : undefined;
}
