import type { Layout } from "../scroll/layout.js";

export type Snap = "none" | "proximity" | "mandatory";

/** Screens within which a page is close. */
const PROXIMITY = 0.3;
/** Scroll positions are rounded to device pixels, so this close is there. */
const SLACK_PX = 1.5;

/**
 * Where a scroll that has ended should be carried: a page's index, and the mark at one end of its hold.
 * `heading` is the sign of the last movement, and `travel` the length of the whole gesture.
 */
export function snapTarget(
  snap: Snap | undefined,
  pages: readonly Layout[],
  position: number,
  heading: number,
  travel: number,
): [page: number, mark: "inEnd" | "outStart"] | undefined {
  const next = pages.findIndex(({ marks }) => marks.outStart + SLACK_PX > position);
  const [before, after] = [pages[next - 1], pages[next]];
  // Only the stretch in which one page hands over to the next snaps: not a hold, and nothing outside the story.
  if (!before || !after || position > after.marks.inEnd - SLACK_PX || after.top - before.marks.outEnd > SLACK_PX)
    return;
  const ends: [distance: number, page: number, mark: "inEnd" | "outStart"][] = [
    [after.marks.inEnd - position, next, "inEnd"],
    [position - before.marks.outStart, next - 1, "outStart"],
  ];
  const [ahead, behind] = (heading > 0 ? ends : ends.reverse()) as [(typeof ends)[0], (typeof ends)[0]];
  const close = after.screen * PROXIMITY;
  // Turning back is only for a long throw that overshot a little. After a short one it would trap the reader.
  const [, ...target] =
    snap === "mandatory" || ahead[0] < close ? ahead : behind[0] < close && travel > 2 * close ? behind : [];
  return target.length ? (target as [number, "inEnd" | "outStart"]) : undefined;
}
